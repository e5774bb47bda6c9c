import { Logger, run, runMigrations, type TaskList } from 'graphile-worker'
import type pg from 'pg'
import type { Db } from './database.ts'
import { log } from './log.ts'
import { createPool } from './pool.ts'

const logger = new Logger(() => (level: string, message) => {
  if (level === 'error') log.error(message)
  if (level === 'warning') log.warn(message)
})

export async function migrateJobs(connection: pg.PoolConfig): Promise<void> {
  const pgPool = createPool(connection)
  await runMigrations({ pgPool, logger }).finally(() => pgPool.end())
}

/** Adds a job in the caller's transaction, so a rollback takes it back. */
export async function addJob(db: Db, task: string, payload: object): Promise<void> {
  await db.$executeRaw`SELECT graphile_worker.add_job(${task}, ${JSON.stringify(payload)}::json, max_attempts => 5)`
}

/** Works on jobs until the returned function is called, which waits for those under way. */
export async function startJobs(connection: pg.PoolConfig, taskList: TaskList): Promise<() => Promise<void>> {
  const pgPool = createPool(connection)
  const runner = await run({
    pgPool,
    logger,
    taskList,
    concurrency: 4,
    noHandleSignals: true,
    parsedCronItems: [],
  })
  return async () => {
    await runner.stop()
    await pgPool.end()
  }
}
