import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { loadFiles } from '../server/cli/load/load.ts'
import { openFile } from '../server/platform/source-file.ts'
import { openApi } from './support/api.ts'
import { hasSharedData, sharedData } from './support/files.ts'
import { SETUP } from './support/samples.ts'

const registrar = (handle, name, variableSymbol, rest) => ({
  kind: 'registrar',
  handle,
  name,
  variableSymbol,
  zones: ['example'],
  ...rest,
})
const REGISTRARS = [
  registrar('REG-CEDR', 'Červený Cedr, spol. s r.o.', '7351902', { companyId: '00440044' }),
  registrar('REG-WP', 'Web-Pohoda GmbH & Co. KG', '5550001'),
  registrar('REG-EWP', 'e-WebPohoda a.s.', '5550002'),
  registrar('REG-CREDIT', 'Credit Ltd', '9182736'),
  registrar('REG-LONG', 'Severomoravská doménová kancelář s.r.o.', '6464111'),
]

async function suggested(api) {
  await api.process()
  const { payments } = await (
    await api.as('viewer')
  ).data(
    '{ payments(first: 100, order: OLDEST_FIRST, filter: { state: DEFERRED }) { nodes { bankReference suggestions { processor { name } clientId reason } } } }',
  )
  return payments.nodes
}
const handles = ({ suggestions }) => suggestions.map(({ clientId }) => clientId)

describe('suggestions', () => {
  it('follow the clues, and keep quiet without one', async () => {
    const cases = [
      [{ memo: 'platba CERVENY CEDR sro' }, ['REG-CEDR']],
      [{ memo: 'cervenyce dr, zaloha' }, ['REG-CEDR']],
      [{ memo: 'for reg cedr' }, ['REG-CEDR']],
      [{ name: 'WEBPOHODA GMBH' }, ['REG-WP']],
      [{ name: 'E-WEB POHODA' }, ['REG-EWP']],
      [{ name: 'SEVEROMORAVSKA DOMEN' }, ['REG-LONG']],
      [{ memo: 'Credit Ltd' }, ['REG-CREDIT']],
      [{ var_symbol: 7351920 }, ['REG-CEDR']],
      [{ var_symbol: 735902 }, ['REG-CEDR']],
      [{ spec_symbol: '0007351902' }, ['REG-CEDR']],
      [{ memo: 'VS 7351902' }, ['REG-CEDR']],
      [{ var_symbol: 440044 }, ['REG-CEDR']],
      [{ var_symbol: 5550003, name: 'Web Pohoda' }, ['REG-WP']],
      [{ var_symbol: 5550003 }, []],
      [{ memo: 'credit top-up, 1001.50 CZK', name: 'Cedrový nábytek' }, []],
      [{ memo: 'Červený Cedr', code: 2 }, []],
    ]
    const api = await openApi({ setup: [...SETUP, ...REGISTRARS] })
    await api.receive(...cases.map(([item]) => ({ var_symbol: 77, ...item })))
    expect((await suggested(api)).map((payment, index) => [cases[index][0], handles(payment)])).toEqual(cases)
    expect(await api.credits()).toEqual({})
  })

  it("put an invoice before a name, and a name before an account's history, unless it is a clearing account", async () => {
    const api = await openApi()
    const from = (account_number, rest) => ({
      account_number,
      account_bank_code: '9998',
      var_symbol: 77,
      ...rest,
    })
    await api.receive(
      from('11', { var_symbol: 1001 }),
      from('22', { var_symbol: 1001 }),
      from('22', { var_symbol: 2002 }),
    )
    await api.process()
    await api.receive(
      from('0011'),
      from('11', { memo: 'Bříza' }),
      from('22'),
      from('33', { memo: 'Akát, a20261000003' }),
    )
    const payments = await suggested(api)
    expect(payments.map(handles)).toEqual([['REG-A'], ['REG-B', 'REG-A'], [], ['REG-B', 'REG-A']])
    expect(payments[3].suggestions.map(({ reason }) => reason)).toEqual([
      'The message quotes its invoice A2026-1-000003.',
      'The message names Akát s.r.o.',
    ])
  })

  it('forget an assignment that was undone', async () => {
    const api = await openApi()
    const [{ uuid }] = await api.receive({ account_number: '11' }, { account_number: '11', var_symbol: 77 })
    await api.process()
    await api.undo(uuid)
    expect((await suggested(api)).map(handles)).toEqual([[], []])
  })

  it.skipIf(!hasSharedData)('name the right registrar, and no other, for real payments', async () => {
    const api = await openApi({ setup: [] })
    await loadFiles(api.call, [await openFile(sharedData('first-run/setup.jsonl'))])
    await api.import(readFileSync(sharedData('statements/csv/cz-ebanka-cznic-registrars.csv')))
    const expected = JSON.parse(
      readFileSync(sharedData('first-run/expected.json'), 'utf8'),
    ).deferredByBankReference
    expect(
      Object.fromEntries(
        (await suggested(api)).map((payment) => [payment.bankReference, handles(payment).join() || null]),
      ),
    ).toEqual(expected)
  })
})
