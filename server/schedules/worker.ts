import type { TaskList } from 'graphile-worker'
import { z } from 'zod'
import type { Db } from '../platform/database.ts'
import { startJobs } from '../platform/jobs.ts'
import type { Database } from '../platform/open-database.ts'
import { repeat } from '../platform/repeat.ts'
import type { Executor } from './executor.ts'
import { failAbandonedRuns, performRun, queueRun, RUN_TASK } from './runs.ts'
import { nextTick } from './timing.ts'

const TICK_MS = 1000

const runJob = z.object({ runId: z.int() })

/** Fires and runs schedules until the returned function is called. Any number of workers may share a database. */
export async function startWorker(
  { db, connection }: Database,
  executor: Executor,
  otherTasks: TaskList = {},
): Promise<() => Promise<void>> {
  const stopJobs = await startJobs(connection, {
    ...otherTasks,
    [RUN_TASK]: (payload) => performRun(db, executor, runJob.parse(payload).runId),
  })
  const stopFiring = repeat(TICK_MS, async () => {
    await failAbandonedRuns(db)
    await fireDueSchedules(db)
  })
  return async () => {
    await stopFiring()
    await stopJobs()
  }
}

/** The row lock gives each tick to one worker. The next tick is counted from now, so downtime is one run. */
export async function fireDueSchedules(db: Db): Promise<void> {
  await db.$transaction(async (tx) => {
    const due = await tx.$queryRaw<{ id: number; now: Date }[]>`
      SELECT id, now() FROM schedules WHERE NOT paused AND next_run_at <= now() FOR NO KEY UPDATE SKIP LOCKED`
    for (const { id, now } of due) {
      const schedule = await tx.schedule.findUniqueOrThrow({ where: { id } })
      const nextRunAt = nextTick(schedule, now)
      await tx.schedule.update({ where: { id }, data: nextRunAt ? { nextRunAt } : { paused: true } })
      await queueRun(tx, schedule, schedule.nextRunAt)
    }
  })
}
