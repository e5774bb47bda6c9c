import assert from 'node:assert/strict'
import { addDays, today } from '../server/platform/calendar.ts'
import { writeStatement } from './payments.ts'
import { whileServing } from './serving.ts'
import { LARGE, percentile, regdesk, secondsOf, sql, USUAL, type Stage } from './stage.ts'

const WARM_UP = 5
const REQUESTS = 60

const ROW =
  'uuid state date amount { value currency } counterpartyName variableSymbol message objective waitingReason { code message }'
const page = (filter: string, more = ''): string =>
  `{ payments(first: 50, filter: { ${filter} }) { totalCount(upTo: 1000) nodes { ${ROW} ${more} } } }`

/** What the app asks, with other values each time. */
const QUESTIONS: Record<string, (n: number) => string> = {
  'baseline: who am I': () => '{ me { name } }',
  'no filter': () => page(''),
  'state and dates': (n) =>
    page(`state: PROCESSED, from: "${addDays(today(), -400 - n)}", to: "${addDays(today(), -n)}"`),
  'deferred, with suggestions': (n) =>
    page(`state: DEFERRED, to: "${addDays(today(), -n)}"`, 'suggestions { clientId reason }'),
  'a common objective': () => page('objective: "Registrar payment"'),
  'an unused objective': (n) => page(`objective: "Unused ${n}"`),
  'a narrow range of amounts': (n) => page(`minAmount: "${1000 + n * 997}", maxAmount: "${1010 + n * 997}"`),
  'a wide range of amounts': (n) => page(`minAmount: "${1000 + n * 500}"`),
  'text, rare': (n) => page(`text: "${10_007 + n * 1511}"`),
  'text, common': (n) => page(`text: "${['lednacek', 'Řeřicha', 'kometa hosting', '4100007'][n % 4]}"`),
  'text, absent': (n) => page(`text: "nobody${n}"`),
  overview: (n) => `{
    overview(to: "${addDays(today(), -n)}") { offered matchedAutomatically moneyIn { date amount { value } } byObjective { objective amount { value } } failingProcessors { processor } }
    payments(first: 5, filter: { state: DEFERRED }, order: OLDEST_FIRST) { totalCount nodes { ${ROW} } }
    schedules { name failing }
  }`,
}

export async function benchDesk(stage: Stage): Promise<void> {
  const count = LARGE || USUAL
  const url = await stage.freshDatabase()
  await regdesk(url, 'payments', 'import', await writeStatement(stage.folder, 'transproc', count, 200))
  await regdesk(url, 'payments', 'process')
  // Years of payments would long since have been vacuumed.
  await sql(url, 'VACUUM ANALYZE')
  const { token } = (await regdesk(url, 'keys', 'create', '--name', 'bench', '--role', 'viewer')).result

  await whileServing(url, async ({ address }) => {
    const headers = { authorization: `Bearer ${String(token)}`, 'content-type': 'application/json' }
    async function ask(query: string): Promise<void> {
      const answer = await (
        await fetch(`${address}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) })
      ).text()
      assert.doesNotMatch(answer, /"errors"/)
    }

    console.log(`${count.toLocaleString('en')} payments; median and 95th percentile over HTTP`)
    for (const [name, question] of Object.entries(QUESTIONS)) {
      const times: number[] = []
      for (let n = 0; n < WARM_UP + REQUESTS; n++)
        times.push(1000 * (await secondsOf(() => ask(question(n)))))
      const [usual, slow] = [0.5, 0.95].map((share) =>
        percentile(times.slice(WARM_UP), share).toFixed(0).padStart(5),
      )
      console.log(`${name.padEnd(28)} ${usual} ms ${slow} ms`)
    }
  })
}
