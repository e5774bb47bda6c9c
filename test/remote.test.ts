import { describe, expect, it } from 'vitest'
import { http } from '../sdk.ts'
import { releasePayment } from '../server/payments/release.ts'
import { openApi } from './support/api.ts'
import { administer } from './support/database.ts'
import { refusal } from './support/desk.ts'
import { acceptAll, openReceiver, SECRET } from './support/receiver.ts'

const lose = (_, response) => response.destroy()
const answerAll =
  (result) =>
  ({ payments }) =>
    payments.map(({ uuid }) => ({ uuid, ...result }))

/** One payment that registrar-credit would take, were the remote processor before it to let it by. */
async function open(answer, options = {}) {
  const receiver = await openReceiver(answer)
  const remote = http({ url: receiver.url, secret: SECRET, ...options })
  const desk = await openApi({ config: { processors: [remote, 'registrar-credit', 'ignore'] } })
  const [{ uuid }] = await desk.receive({})
  return {
    ...desk,
    receiver,
    uuid,
    payment: async () => (await desk.payments())[0],
    assignRemotely: (input) => desk.assign(uuid, { processor: 'http', clientId: 'C-1', ...input }),
    release: (reason = 'They confirmed by phone') => releasePayment(desk.call, { uuid, reason }),
    makeDue: () => desk.db.$executeRaw`UPDATE offers SET retry_at = retry_at - interval '1 day'`,

    /** Starts something, and keeps back the answer to its call until the returned function gives one. */
    async suspend(start) {
      let pending
      const reply = await new Promise((called) => {
        receiver.answer = (body) => new Promise((resolve) => called((answer) => resolve(answer(body))))
        pending = start()
      })
      receiver.answer = acceptAll
      return (answer) => (reply(answer), pending)
    },
  }
}

describe('an offer to a remote processor', () => {
  it('is never made from inside a script, which could be rolled back', async () => {
    const desk = await open(acceptAll)
    desk.call.viewer.inScript = true
    expect(await desk.process()).toMatchObject({ processed: 0, reports: [{ wouldBeOffered: 1 }] })
    await expect(desk.assignRemotely()).rejects.toMatchObject(refusal('NOT_IN_SCRIPT'))
    expect(await desk.payment()).toMatchObject({ state: 'IMPORTED', offeredTo: null })
  })

  it('is committed before the call, with no transaction left open', async () => {
    const desk = await open()
    const answer = await desk.suspend(desk.process)
    expect(await administer(desk.url, 'SELECT offered_to FROM payments FOR UPDATE NOWAIT')).toEqual([
      { offered_to: 'http' },
    ])
    const idle = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'`
    expect(await administer(desk.url, idle)).toEqual([])
    expect(await answer(acceptAll)).toMatchObject({ processed: 1 })
    expect(await desk.payment()).toMatchObject({
      processor: 'http',
      objective: 'Remote payment',
      offeredTo: null,
    })
    expect(await desk.db.offer.count()).toBe(0)
  })

  it.each([
    ['lost', lose, 'The connection failed'],
    ['late', () => new Promise(() => {}), 'No answer within 1 s'],
    ['unfinished', (_, response) => response.write('{"results":['), 'No answer within 1 s'],
    ['repeated', (body) => [...acceptAll(body), ...acceptAll(body)], 'several results'],
  ])(
    'ties the payment while the answer is %s, and is made again under its uuid',
    async (_, answer, words) => {
      const desk = await open(answer, { timeLimitMs: 1000 })
      expect(await desk.process()).toMatchObject({
        failed: 1,
        reports: [{ processor: 'http', lastError: expect.stringContaining(words) }],
      })
      await desk.process({ includeDeferred: true })
      for (const processor of ['registrar-credit', 'ignore', 'http'])
        await expect(desk.assign(desk.uuid, { processor })).rejects.toMatchObject(
          refusal('AWAITING_PROCESSOR'),
        )

      desk.receiver.answer = acceptAll
      await desk.makeDue()
      expect(await desk.process()).toMatchObject({ processed: 1, failed: 0 })
      expect(desk.receiver.calls.map(({ payments }) => payments[0].uuid)).toEqual([desk.uuid, desk.uuid])
      expect(await desk.payment()).toMatchObject({ processor: 'http', codes: ['FAILED', 'ACCEPTED'] })
      expect(await desk.invoices()).toEqual([])
    },
  )

  it('backs off, doubling up to an hour', async () => {
    const desk = await open(lose, { retryDelayMs: 600_000 })
    const minutes = []
    for (let run = 0; run < 5; run++) {
      await desk.makeDue()
      await desk.process()
      minutes.push(Math.round(((await desk.db.offer.findFirst()).retryAt - Date.now()) / 60_000))
    }
    expect(minutes).toEqual([10, 20, 40, 60, 60])
    expect((await desk.payment()).codes).toEqual(['FAILED'])
  })

  it.each([
    [{ outcome: 'declined' }, { state: 'PROCESSED', processor: 'registrar-credit' }],
    [
      { outcome: 'held', code: 'CLOSED' },
      { state: 'DEFERRED', codes: ['FAILED', 'CLOSED'] },
    ],
  ])('ends with the answer %j to a retry', async (result, expected) => {
    const desk = await open(lose)
    await desk.process()
    desk.receiver.answer = answerAll(result)
    await desk.makeDue()
    await desk.process()
    expect(await desk.payment()).toMatchObject({ ...expected, offeredTo: null })
  })

  it('is not repeated by another run while its call is under way', async () => {
    const desk = await open()
    const answer = await desk.suspend(desk.process)
    await Promise.all([desk.process(), desk.process({ includeDeferred: true })])
    await answer(acceptAll)
    expect(desk.receiver.calls).toHaveLength(1)
  })

  it('is not ended by a decline that a later call has overtaken', async () => {
    const desk = await open()
    const answerFirst = await desk.suspend(desk.process)
    await desk.makeDue()
    const answerSecond = await desk.suspend(desk.process)
    await answerFirst(answerAll({ outcome: 'declined' }))
    expect(await desk.payment()).toMatchObject({ state: 'IMPORTED', offeredTo: 'http' })
    await answerSecond(acceptAll)
    expect(await desk.payment()).toMatchObject({ processor: 'http', codes: ['ACCEPTED'] })
  })

  it('counts once when two calls are both accepted', async () => {
    const desk = await open()
    const answerFirst = await desk.suspend(desk.process)
    await desk.makeDue()
    expect(await desk.process()).toMatchObject({ processed: 1 })
    expect(await answerFirst(acceptAll)).toMatchObject({ processed: 0, failed: 0 })
    expect((await desk.payment()).codes).toEqual(['ACCEPTED'])
  })

  it.each([1, 4])('gets the others past %i older payments that spoil every call', async (count) => {
    const desk = await open((body, response) =>
      body.payments.some(({ message }) => message === 'poison')
        ? response.writeHead(500).end()
        : acceptAll(body),
    )
    await desk.receive(...Array(count).fill({ memo: 'poison', date: '2026-03-01' }))
    expect(await desk.process()).toMatchObject({ failed: count + 1 })
    for (let run = 0; run < 3; run++) {
      await desk.makeDue()
      await desk.receive({})
      await desk.process()
    }
    const waiting = (await desk.payments()).filter(({ state }) => state !== 'PROCESSED')
    expect(waiting.map(({ message }) => message)).toEqual(Array(count).fill('poison'))
  })
})

describe('a manual assignment to a remote processor', () => {
  it.each([undefined, 'key'])('is made once, with the idempotency key %s', async (idempotencyKey) => {
    const desk = await open()
    const assign = () => desk.assignRemotely({ idempotencyKey, objective: 'Typed' })
    const answer = await desk.suspend(assign)
    await expect(assign()).rejects.toMatchObject(refusal('AWAITING_PROCESSOR'))
    const id = await answer(acceptAll)
    expect(await assign().catch(({ problems }) => problems[0].code)).toBe(
      idempotencyKey ? id : 'ALREADY_PROCESSED',
    )
    expect(desk.receiver.calls).toMatchObject([{ type: 'payments.assign', assignment: { clientId: 'C-1' } }])
    expect(await desk.payment()).toMatchObject({ processor: 'http', objective: 'Typed' })
  })

  it('is repeated by runs as what it was, and a repeated failure adds no attempt', async () => {
    const desk = await open(lose, { assignmentFields: [{ name: 'order', label: 'Order' }] })
    const input = { idempotencyKey: 'key', values: [{ name: 'order', value: '7' }] }
    await expect(desk.assignRemotely(input)).rejects.toMatchObject(refusal('PROCESSOR_FAILED'))
    for (const answer of [lose, acceptAll]) {
      desk.receiver.answer = answer
      await desk.makeDue()
      await desk.process()
    }
    const { id, attempts } = await desk.payment()
    const { userId } = desk.call.viewer
    expect(attempts).toMatchObject([
      { code: 'FAILED', userId },
      { code: 'ACCEPTED', userId },
    ])
    expect(await desk.assignRemotely(input)).toBe(id)
    expect(desk.receiver.calls.map(({ assignment }) => assignment)).toEqual(
      Array(3).fill({ clientId: 'C-1', values: { order: '7' } }),
    )
  })

  it('frees the payment and the key when it is held, and names the field', async () => {
    const desk = await open(answerAll({ outcome: 'held', code: 'NO_CLIENT', field: 'clientId' }))
    await expect(desk.assignRemotely({ idempotencyKey: 'key' })).rejects.toMatchObject(
      refusal('NO_CLIENT', { field: 'clientId' }),
    )
    desk.receiver.answer = acceptAll
    await desk.assignRemotely({ idempotencyKey: 'key', clientId: 'C-2' })
    expect((await desk.payment()).codes).toEqual(['NO_CLIENT', 'ACCEPTED'])
  })
})

describe('release', () => {
  const FIELDS = 'state offer { processor { name } tries retryAt } waitingReason { code message user { id } }'

  it('takes an administrator, a reason and a tied payment', async () => {
    const desk = await open(lose)
    await desk.process()
    const [admin, accountant] = [await desk.as('admin'), await desk.as('accountant')]
    const release = async (client, reason, fields = 'errors { code }') => {
      const document = `mutation ($input: ReleasePaymentInput!) { releasePayment(input: $input) { ${fields} } }`
      return (await client.data(document, { input: { uuid: desk.uuid, reason } })).releasePayment
    }
    expect((await accountant.data(`{ payment(uuid: "${desk.uuid}") { ${FIELDS} } }`)).payment.offer).toEqual({
      processor: { name: 'http' },
      tries: 1,
      retryAt: expect.any(String),
    })
    expect((await release(accountant, 'Checked')).errors).toEqual([{ code: 'FORBIDDEN' }])
    expect((await release(admin, ' ')).errors).toEqual([{ code: 'INVALID' }])
    expect((await release(admin, 'Checked', `payment { ${FIELDS} }`)).payment).toEqual({
      state: 'DEFERRED',
      offer: null,
      waitingReason: { code: 'RELEASED', message: 'Checked', user: { id: expect.any(String) } },
    })
    expect((await release(admin, 'Again')).errors).toEqual([{ code: 'NOT_OFFERED' }])
  })

  it('leaves the payment to staff, even in a run that takes deferred ones', async () => {
    const desk = await open(lose)
    await desk.process()
    await desk.release()
    await desk.process({ includeDeferred: true })
    expect(desk.receiver.calls).toHaveLength(1)
    await desk.assign(desk.uuid)
    expect(await desk.credits()).toEqual({ 'REG-A': '1000.00' })
  })

  it.each([
    ['accepted', { state: 'PROCESSED', processor: 'http', codes: ['RELEASED', 'ACCEPTED'] }],
    ['declined', { state: 'DEFERRED', codes: ['RELEASED'] }],
  ])('heeds only an acceptance afterwards: %s', async (outcome, expected) => {
    const desk = await open()
    const answer = await desk.suspend(desk.process)
    await desk.release()
    await answer(answerAll({ outcome }))
    expect(await desk.payment()).toMatchObject(expected)
  })

  it.each([
    ['process', { failed: 1, processed: 0 }],
    ['assignRemotely', refusal('PROCESSOR_FAILED')],
  ])('reports an acceptance of what was meanwhile credited here, to %s', async (action, told) => {
    const desk = await open()
    const answer = await desk.suspend(() => desk[action]().catch((error) => error))
    await desk.release()
    await desk.assign(desk.uuid)
    expect(await answer(acceptAll)).toMatchObject(told)
    expect(await desk.payment()).toMatchObject({
      processor: 'registrar-credit',
      codes: ['RELEASED', 'ACCEPTED', 'ACCEPTED_AFTER_RELEASE'],
    })
  })
})
