import { setTimeout as sleep } from 'node:timers/promises'
import { recheckViewer } from '../access/recheck.ts'
import type { Call } from '../access/viewer.ts'
import type { ScriptLine } from '../platform/database.ts'
import { requireRun, WITHOUT_SECRETS, type Run } from './visible.ts'

const WATCH_MS = 100
const RECHECK_MS = 2000
const LINES_AT_ONCE = 2000

export interface RunUpdate {
  run: Run
  lines: ScriptLine[]
}

/**
 * The run whenever it changes, with the lines after number `after`, until it has ended or the viewer may no longer see
 * it. It polls, so any node can serve it.
 */
export async function* watchRun(call: Call, { id }: Run, after: number): AsyncGenerator<RunUpdate> {
  const { db } = call
  let [last, quietSince, checkedAt] = ['', performance.now(), performance.now()]
  for (;;) {
    if (performance.now() - checkedAt > RECHECK_MS) {
      await requireRun({ db, viewer: await recheckViewer(call) }, { id })
      checkedAt = performance.now()
    }
    const run = await db.scriptRun.findUniqueOrThrow({ where: { id }, omit: WITHOUT_SECRETS })
    const lines = await db.scriptLine.findMany({
      where: { runId: id, number: { gt: after } },
      orderBy: { number: 'asc' },
      take: LINES_AT_ONCE,
    })
    const state = JSON.stringify([run.status, run.cancelRequested, run.progress, run.progressLabel])
    // Only at a yield does a generator learn that its listener has left.
    if (lines.length > 0 || state !== last || performance.now() - quietSince > 10_000) {
      yield { run, lines }
      ;[last, quietSince, after] = [state, performance.now(), lines.at(-1)?.number ?? after]
    }
    if (lines.length === LINES_AT_ONCE) continue
    if (run.finishedAt) return
    await sleep(WATCH_MS)
  }
}
