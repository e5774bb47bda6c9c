import { findViewer, GUEST } from '../access/viewer.ts'
import type { Db, Prisma, Schedule, ScheduleRun } from '../platform/database.ts'
import { addJob } from '../platform/jobs.ts'
import { log } from '../platform/log.ts'
import type { Executor } from './executor.ts'

export const RUN_TASK = 'run-schedule'

const HEARTBEAT_MS = 5000

/** Null while an earlier run is open: a slow mutation makes ticks fall out, not pile up. */
export async function queueRun(db: Db, schedule: Schedule, tick: Date | null): Promise<ScheduleRun | null> {
  const { id: scheduleId, ownerId, document } = schedule
  const data = { scheduleId, ownerId, document, variables: schedule.variables as Prisma.JsonObject, tick }
  const [run] = await db.scheduleRun.createManyAndReturn({ data, skipDuplicates: true })
  if (run) await addJob(db, RUN_TASK, { runId: run.id })
  return run ?? null
}

/** Runs a queued mutation with its owner's grants as they are now. A repeated job finds it taken. */
export async function performRun(db: Db, executor: Executor, id: number): Promise<void> {
  const [run] = await db.scheduleRun.updateManyAndReturn({
    where: { id, status: 'QUEUED' },
    data: { status: 'RUNNING' },
    include: { schedule: { select: { name: true } } },
  })
  if (!run) return

  const beat = (): Promise<unknown> =>
    db.$executeRaw`UPDATE schedule_runs SET heartbeat_at = now() WHERE id = ${id}`.catch((error: unknown) =>
      log.warn(error),
    )
  await beat()
  const heartbeat = setInterval(() => void beat(), HEARTBEAT_MS)
  try {
    const viewer = (await findViewer(db, { id: run.ownerId }, `schedule:${run.schedule.name}`)) ?? GUEST
    const mutation = { document: run.document, variables: run.variables as Prisma.JsonObject }
    const { succeeded, response } = await executor.execute({ db, viewer }, mutation)
    await db.scheduleRun.updateMany({
      where: { id },
      data: {
        status: succeeded ? 'SUCCEEDED' : 'FAILED',
        result: response as Prisma.JsonObject,
        finishedAt: new Date(),
      },
    })
  } finally {
    clearInterval(heartbeat)
  }
}

/** Closes runs whose worker died, so that their schedules fire again. */
export async function failAbandonedRuns(db: Db): Promise<void> {
  await db.$executeRaw`
    UPDATE schedule_runs
    SET status = 'FAILED', finished_at = now(), result = '{"errors": [{"message": "No worker finished this run"}]}'
    WHERE finished_at IS NULL
      AND heartbeat_at < now() - CASE status WHEN 'RUNNING' THEN interval '45 seconds' ELSE interval '5 minutes' END`
}
