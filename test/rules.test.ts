import { describe, expect, it } from 'vitest'
import { accept, decline, defineProcessor } from '../sdk.ts'
import { previewRule } from '../server/payments/rules/preview.ts'
import { createRule } from '../server/payments/rules/rules.ts'
import { openDesk, refusal } from './support/desk.ts'

const rule = (desk, input) =>
  createRule(desk.call, { name: 'Mine', processor: 'registrar-credit', clientId: 'reg-b', ...input })

describe('rules', () => {
  it('take what their preview shows, after symbols and earlier rules have had theirs', async () => {
    const desk = await openDesk()
    const item = {
      var_symbol: 77,
      name: 'Nadace Lípa',
      account_number: '0011',
      account_bank_code: '9998',
      memo: 'Dar 5',
    }
    const others = [
      { var_symbol: 1001 },
      { var_symbol: 78 },
      { name: 'Olše' },
      { account_number: '12' },
      { memo: 'Dar' },
      { price: '1210.01' },
      { price: '999.99' },
      { code: 2 },
    ]
    const [wanted, fee] = await desk.receive(
      item,
      { ...item, memo: 'Dar 5 poplatek' },
      ...others.map((change) => ({ ...item, ...change })),
    )
    await rule(desk, { message: 'poplatek', processor: 'ignore', clientId: null, objective: 'Fee' })
    const conditions = {
      payerName: 'lipa',
      payerAccount: '11/9998',
      variableSymbol: '077',
      message: '^dar \\d',
      minAmount: '1000',
      maxAmount: '1210',
    }
    expect(await previewRule(desk.call, conditions)).toEqual({ paymentIds: [wanted.id], complete: true })

    await rule(desk, conditions)
    expect(await desk.process()).toMatchObject({ processed: 3, deferred: 7 })
    expect((await desk.payments()).slice(0, 2)).toMatchObject([
      {
        processor: 'registrar-credit',
        byHand: false,
        attempts: [{}, { message: 'Rule “Mine”: REG-B, A2026-1-000002' }],
      },
      { id: fee.id, processor: 'ignore', objective: 'Fee' },
    ])
    expect(await desk.check()).toEqual([])

    await desk.undo(wanted.uuid)
    expect(await desk.process({ includeDeferred: true })).toMatchObject({ processed: 0 })
  })

  it('come where the chain names them, and reach a remote processor as an assignment', async () => {
    const clients = []
    const far = defineProcessor({
      name: 'far',
      defaultObjective: 'Far',
      remote: true,
      processPayments: (all) => all.map(() => decline()),
      assignPayment: (_, clientId) => (clients.push(clientId), accept()),
    })
    const desk = await openDesk({ config: { processors: ['rules', 'registrar-credit', far] } })
    await desk.receive({}, {})
    await rule(desk, { variableSymbol: '1001', processor: 'far', clientId: 'C7', objective: 'Abroad' })
    await desk.process({ dryRun: true })
    await desk.process()
    expect(clients).toEqual(['C7', 'C7'])
    expect(await desk.payments()).toMatchObject(
      Array(2).fill({ processor: 'far', objective: 'Abroad', byHand: false }),
    )
  })

  it('are checked when saved', async () => {
    const desk = await openDesk()
    for (const [input, field] of [
      [{}, null],
      [{ message: '.*' }, 'message'],
      [{ message: '(a)\\1' }, 'message'],
      [{ payerName: '(x{40}){25}' }, 'payerName'],
      [{ minAmount: '2', maxAmount: '1' }, 'maxAmount'],
      [{ message: 'a', clientId: 'REG-X' }, 'clientId'],
      [{ message: 'a', clientId: null }, 'clientId'],
    ]) {
      await expect(rule(desk, input), JSON.stringify(input)).rejects.toMatchObject(
        refusal(expect.any(String), { field }),
      )
    }
  })

  it('finish on a pattern that would take a backtracking engine for ever', async () => {
    const desk = await openDesk()
    await desk.receive({ var_symbol: 77, memo: `${'a'.repeat(1500)}!` })
    await rule(desk, { message: '^(a+)+$' })
    expect(await desk.process()).toMatchObject({ deferred: 1 })
  })
})
