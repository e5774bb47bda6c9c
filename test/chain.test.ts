import { describe, expect, it } from 'vitest'
import { conferenceFees } from '../examples/processor.ts'
import { accept, decline, defineProcessor, hold } from '../sdk.ts'
import { openDesk, refusal } from './support/desk.ts'

const processor = (name, each, rest = {}) =>
  defineProcessor({
    name,
    defaultObjective: name,
    processPayments: (payments, context) => Promise.all(payments.map((payment) => each(payment, context))),
    ...rest,
  })
const takesAll = processor('rest', () => accept())
const deskWith = (...processors) => openDesk({ config: { processors } })
const outcomes = async (desk) => (await desk.payments()).map(({ state, objective }) => objective ?? state)

describe('the chain', () => {
  it('stops at an acceptance or a hold, and passes on what is declined', async () => {
    const results = { 1: accept({ objective: 'Special' }), 2: hold('ODD', 'Looks odd'), 3: decline() }
    const desk = await deskWith(
      processor('first', ({ variableSymbol }) => results[variableSymbol]),
      takesAll,
    )
    await desk.receive({ var_symbol: 1 }, { var_symbol: 2 }, { var_symbol: 3 })
    expect(await desk.process()).toMatchObject({ processed: 2, deferred: 1, failed: 0 })
    expect(await desk.payments()).toMatchObject([
      { state: 'PROCESSED', processor: 'first', objective: 'Special' },
      { state: 'DEFERRED', processor: null, codes: ['ODD'] },
      { state: 'PROCESSED', processor: 'rest', objective: 'rest', codes: ['DECLINED', 'ACCEPTED'] },
    ])
  })

  it('runs the example processor', async () => {
    const desk = await deskWith(conferenceFees)
    const [, { uuid }] = await desk.receive({ var_symbol: 20261, price: '500' }, { var_symbol: 20262 }, {})
    await desk.process()
    await desk.assign(uuid, { processor: 'conference-fees', clientId: '7' })
    expect((await desk.payments()).map(({ codes }) => codes)).toEqual([
      ['ACCEPTED'],
      ['WRONG_FEE', 'ACCEPTED'],
      ['DECLINED'],
    ])
  })

  it('offers no processor outgoing money, zero or a reversal', async () => {
    const desk = await deskWith(takesAll)
    await desk.receive({ price: '-5' }, { price: '0' }, { code: 2 }, { code: 2, price: '-5' })
    await desk.process({ includeDeferred: true })
    expect(await outcomes(desk)).toEqual(['Outgoing payment', 'Zero amount', 'DEFERRED', 'DEFERRED'])
  })

  it('goes oldest first, between dates, and takes deferred payments only when asked', async () => {
    const offered = []
    const desk = await deskWith(processor('watch', ({ date }) => (offered.push(date.slice(8)), decline())))
    await desk.receive(...['04', '02', '01', '03'].map((day) => ({ date: `2026-03-${day}` })))
    await desk.process({ from: '2026-03-02', to: '2026-03-03' })
    await desk.process()
    await desk.process({ includeDeferred: true })
    expect(offered.join(' ')).toBe('02 03 01 04 01 02 03 04')
    await expect(desk.process({ from: '2026-03-02', to: '2026-03-01' })).rejects.toMatchObject(
      refusal('INVALID', { field: 'to' }),
    )
  })

  it('adds an attempt only when the outcome changes', async () => {
    const codes = ['A', 'A', 'B', 'A']
    const desk = await deskWith(processor('moody', () => hold(codes.shift(), 'Held')))
    await desk.receive({})
    for (let run = 0; run < 4; run++) await desk.process({ includeDeferred: true })
    expect(await desk.payments()).toMatchObject([{ codes: ['A', 'B', 'A'] }])
  })

  it.each([
    ['throws', () => Promise.reject(new Error('Boom')), 'Boom'],
    ['hangs', () => new Promise(() => {}), 'No answer within 0.3 s'],
    ['hangs in SQL', (db) => db.$executeRaw`SELECT pg_sleep(60)`, 'No answer within 0.3 s'],
    ['returns nonsense', () => true, 'It returned something that is not a list of results'],
  ])(
    'keeps back only the payment on which a processor %s, and undoes its writes',
    async (_, misbehave, lastError) => {
      async function each({ uuid, variableSymbol }, { db }) {
        await db.marker.create({ data: { name: uuid } })
        return variableSymbol === '13' ? misbehave(db) : decline()
      }
      const desk = await deskWith(processor('shaky', each, { timeLimitMs: 300 }), takesAll)
      await desk.receive({}, { var_symbol: 13 }, {})
      expect(await desk.process()).toMatchObject({
        processed: 2,
        failed: 1,
        reports: [{ processor: 'shaky', failed: 1, lastError }],
      })
      expect(await outcomes(desk)).toEqual(['rest', 'IMPORTED', 'rest'])
      expect(await desk.db.marker.count()).toBe(2)
    },
  )

  it('gets past more hanging payments than one run has time for', async () => {
    const desk = await deskWith(
      processor(
        'slow',
        ({ variableSymbol }) => (variableSymbol === '13' ? new Promise(() => {}) : accept()),
        { timeLimitMs: 100 },
      ),
    )
    await desk.receive(...Array(10).fill({ var_symbol: 13 }), {})
    for (let run = 0; run < 2; run++) await desk.process()
    expect((await outcomes(desk)).at(-1)).toBe('slow')
  })

  it('takes a wrong number of results for a failure, not a decline', async () => {
    const desk = await deskWith(processor('short', null, { processPayments: () => [] }), takesAll)
    await desk.receive({}, {})
    expect(await desk.process()).toMatchObject({ processed: 0, deferred: 0, failed: 2 })
  })

  it('changes nothing in a dry run, calls no remote processor, and records the run', async () => {
    const desk = await deskWith(
      'registrar-credit',
      processor('far', () => expect.unreachable(), { remote: true }),
    )
    const before = await desk.receive({}, { var_symbol: 9 }, { price: '-1' })
    expect(await desk.process({ dryRun: true })).toMatchObject({
      processed: 2,
      failed: 0,
      reports: [{ processor: 'far', wouldBeOffered: 1 }],
    })
    expect(await desk.payments()).toEqual(before)
    expect([await desk.db.invoiceSeries.count(), await desk.db.processingRun.count()]).toEqual([0, 1])
  })

  it('credits once when runs and assignments overlap', async () => {
    const desk = await openDesk()
    const payments = await desk.receive(
      ...Array.from({ length: 4500 }, (_, n) => ({
        var_symbol: n % 2 ? 1001 : 2002,
        date: `${2025 + (n % 3 ? 1 : 0)}-03-02`,
      })),
    )
    const assigning = payments.slice(-6).map(({ uuid }) =>
      desk.assign(uuid).then(
        () => 1,
        ({ problems }) => (expect(problems[0].code).toBe('ALREADY_PROCESSED'), 0),
      ),
    )
    const counts = await Promise.all([
      ...assigning,
      ...[1, 2, 3].map(async () => (await desk.process({ includeDeferred: true })).processed),
    ])
    expect(counts.reduce((sum, count) => sum + count)).toBe(4500)
    expect(await desk.db.invoice.count()).toBe(4500)
    expect(await desk.check()).toEqual([])
  })
})
