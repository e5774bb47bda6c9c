import assert from 'node:assert/strict'
import { writeStatement } from './payments.ts'
import { inBatches, ON_OUR_TABLES, ON_PLAIN_TABLES } from './process-baselines.ts'
import {
  LARGE,
  median,
  rate,
  regdesk,
  ROUNDS,
  USUAL,
  withClient,
  type Measured,
  type Stage,
} from './stage.ts'

export async function benchProcess(stage: Stage): Promise<void> {
  async function imported(count: number): Promise<string> {
    const url = await stage.freshDatabase()
    await regdesk(url, 'payments', 'import', await writeStatement(stage.folder, 'transproc', count))
    return url
  }
  async function processing(url: string, count: number): Promise<Measured> {
    const measured = await regdesk(url, 'payments', 'process')
    assert.equal(measured.result.processed, count)
    assert.deepEqual((await regdesk(url, 'ledger', 'check')).result.problems, [])
    return measured
  }

  const [bare, unguarded, ours]: [number[], number[], Measured[]] = [[], [], []]
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await withClient(await imported(USUAL), (client) => inBatches(client, ON_OUR_TABLES)))
    const url = await imported(USUAL)
    unguarded.push(await withClient(url, (client) => inBatches(client, ON_PLAIN_TABLES)))
    ours.push(await processing(url, USUAL))
  }
  const seconds = median(ours.map((each) => each.seconds))
  console.log(
    `regdesk         ${rate(USUAL, seconds)}, ${median(ours.map((each) => each.megabytes)).toFixed(0)} MB resident`,
  )
  console.log(
    `bare baseline   ${rate(USUAL, median(bare))}; regdesk runs at ${(median(bare) / seconds).toFixed(2)} of it`,
  )
  console.log(
    `on plain tables ${rate(USUAL, median(unguarded))}; regdesk runs at ${(median(unguarded) / seconds).toFixed(2)} of it`,
  )
  if (!LARGE) return
  const large = await processing(await imported(LARGE), LARGE)
  console.log(
    `${LARGE.toLocaleString('en').padEnd(15)} ${rate(LARGE, large.seconds)}, ${large.megabytes.toFixed(0)} MB resident`,
  )
}
