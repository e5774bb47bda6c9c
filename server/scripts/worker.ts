import { existsSync } from 'node:fs'
import { z } from 'zod'
import { startJobs } from '../platform/jobs.ts'
import type { Database } from '../platform/open-database.ts'
import { repeat } from '../platform/repeat.ts'
import type { Settings } from '../platform/settings.ts'
import { finishAbandonedRuns } from './finish.ts'
import { keepSpareProcess } from './process.ts'
import { SCRIPT_TASK } from './runs.ts'
import type { ScriptSettings } from './settings.ts'
import { performRun, type Supervisor } from './supervise.ts'

const SWEEP_MS = 5000

const runJob = z.object({ runId: z.int(), keyId: z.int().optional() })

export const supervisorOf = (
  { db, url }: Database,
  scripts: ScriptSettings,
  settings: Settings,
  stopping: AbortSignal,
): Supervisor => ({
  db,
  scripts,
  settings: { ...settings, databaseUrl: url },
  stopping,
})

/** Runs scripts until the returned function is called. It has job slots of its own, so scripts cannot hold up payments or mail. */
export async function startScriptWorker(
  database: Database,
  scripts: ScriptSettings,
  settings: Settings,
): Promise<() => Promise<void>> {
  const stopping = new AbortController()
  const supervisor = supervisorOf(database, scripts, settings, stopping.signal)
  const stopJobs = await startJobs(database.connection, {
    [SCRIPT_TASK]: (payload) => performRun(supervisor, runJob.parse(payload)),
  })
  const dropSpare = keepSpareProcess({ fromNow: existsSync(scripts.folder) })
  const stopSweeping = repeat(SWEEP_MS, () => finishAbandonedRuns(database.db))
  return async () => {
    const impatience = setTimeout(() => stopping.abort(), settings.drainSeconds * 1000)
    await Promise.all([stopJobs(), stopSweeping()])
    clearTimeout(impatience)
    dropSpare()
  }
}
