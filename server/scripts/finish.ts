import type { Db, ScriptStatus } from '../platform/database.ts'
import { applicationName } from './protocol.ts'

const ROLLED_BACK = 'Everything was rolled back.'

/** Closes a run that is open, and says in its log what became of its changes. `cause` is why it did not succeed. */
export async function finishRun(outer: Db, id: number, outcome: ScriptStatus, cause?: string): Promise<void> {
  // A statement that is under way would hold its locks long after the process has gone.
  await outer.$executeRaw`
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = ${applicationName(id)}`
  await outer.$transaction(async (db) => {
    // This waits for a commit that is under way, so `committed` is the last word.
    const [run] = await db.scriptRun.updateManyAndReturn({
      where: { id, finishedAt: null },
      data: { finishedAt: new Date(), sealed: null },
      select: { committed: true, cancelRequested: true },
    })
    if (!run) return
    const status = run.committed ? 'SUCCEEDED' : run.cancelRequested ? 'CANCELLED' : outcome
    await db.scriptRun.update({ where: { id }, data: { status }, select: { id: true } })
    if (run.committed) return
    const last = await db.scriptLine.aggregate({ where: { runId: id }, _max: { number: true } })
    const why =
      { SUCCEEDED: 'This was a dry run', CANCELLED: 'The run was cancelled' }[String(status)] ?? cause
    await db.scriptLine.create({
      data: {
        runId: id,
        number: (last._max.number ?? 0) + 1,
        at: new Date(),
        level: status === 'SUCCEEDED' ? 'info' : 'failure',
        message: `${why}. ${ROLLED_BACK}`,
      },
    })
  })
}

/** A run whose worker died is never run again, since it may have had effects outside the database. */
export async function finishAbandonedRuns(db: Db): Promise<void> {
  const abandoned = await db.$queryRaw<{ id: number; status: ScriptStatus }[]>`
    SELECT id, status::text FROM script_runs
    WHERE finished_at IS NULL
      AND heartbeat_at < now() - CASE status WHEN 'RUNNING' THEN interval '30 seconds' ELSE interval '6 hours' END`
  for (const { id, status } of abandoned)
    await finishRun(db, id, 'FAILED', status === 'RUNNING' ? 'Its worker died' : 'No worker took the run')
}
