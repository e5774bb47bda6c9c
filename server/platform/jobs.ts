import { setTimeout as sleep } from 'node:timers/promises'
import { Logger, run, runMigrations, type Runner, type TaskList } from 'graphile-worker'
import type pg from 'pg'
import type { Db } from './database.ts'
import { log } from './log.ts'
import { createPool } from './pool.ts'

const RESTART_MS = 1000

const logger = new Logger(() => (level: string, message) => {
  if (level === 'error') log.error(message)
  if (level === 'warning') log.warn(message)
})

export async function migrateJobs(connection: pg.PoolConfig): Promise<void> {
  const pgPool = createPool(connection)
  await runMigrations({ pgPool, logger }).finally(() => pgPool.end())
}

/** Adds jobs in the caller's transaction, so a rollback takes them back. */
export async function addJobs(
  db: Db,
  task: string,
  payloads: readonly object[],
  attempts = 5,
): Promise<void> {
  await db.$executeRaw`
    SELECT graphile_worker.add_job(${task}, payload, max_attempts => ${attempts}::int)
    FROM json_array_elements(${JSON.stringify(payloads)}::json) payload`
}

export const addJob = (db: Db, task: string, payload: object): Promise<void> => addJobs(db, task, [payload])

/** graphile-worker would leave a dead worker's jobs locked for four hours. No live one holds this task so long. */
export async function freeAbandonedJobs(db: Db, task: string, minutes: number): Promise<void> {
  await db.$executeRaw`
    SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT locked_by)) FROM graphile_worker.jobs
    WHERE task_identifier = ${task} AND locked_at < now() - make_interval(mins => ${minutes}) HAVING count(*) > 0`
}

/** Works on jobs until the returned function is called, which waits for those under way. */
export async function startJobs(connection: pg.PoolConfig, taskList: TaskList): Promise<() => Promise<void>> {
  const pgPool = createPool(connection)
  const start = (): Promise<Runner> =>
    run({
      pgPool,
      logger,
      taskList,
      concurrency: 4,
      noHandleSignals: true,
      parsedCronItems: [],
      // Unbatched, a job's end is recorded with nobody awaiting it, so a lost connection would end the process.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    })
  const stopping = new AbortController()
  const { signal } = stopping
  let runner = await start()

  // When it cannot record a job's end the runner stops, leaving a process that looks well and does no jobs.
  async function keepRunning(): Promise<void> {
    while (!signal.aborted) {
      await runner.promise.catch((error: unknown) => log.error(error))
      try {
        await sleep(RESTART_MS, null, { signal })
        runner = await start()
      } catch (error) {
        if (!signal.aborted) log.error(error)
      }
    }
  }
  const running = keepRunning()
  return async () => {
    stopping.abort()
    // The second stop is for a runner that was being started. Stopping one that has ended is refused.
    await runner.stop().catch(() => {})
    await running
    await runner.stop().catch(() => {})
    await pgPool.end()
  }
}
