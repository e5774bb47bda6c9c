import { freeAbandonedJobs } from '../platform/jobs.ts'
import { MAIL_TASK } from '../platform/mail/outbox.ts'
import { repeat } from '../platform/repeat.ts'
import type { Executor } from '../schedules/executor.ts'
import { startWorker } from '../schedules/worker.ts'
import { startScriptWorker } from '../scripts/worker.ts'
import { startWebhookWorker } from '../webhooks/worker.ts'
import { mailTasks } from './mail.ts'
import type { Operator } from './operator.ts'

const LONGEST_MAIL_MINUTES = 5

/** All that a worker does. Closing waits for what is under way. `serverUrl` is for links, unless one is set. */
export async function startWork(
  { db, database, config, settings }: Operator,
  executor: Executor,
  serverUrl: string,
): Promise<{ close(): Promise<unknown> }> {
  const stops = [
    await startWorker(
      database,
      executor,
      mailTasks(db, config, { ...settings, url: settings.url ?? serverUrl }),
    ),
    await startScriptWorker(database, config.scripts, settings),
    startWebhookWorker(db, config),
    repeat(60_000, () => freeAbandonedJobs(db, MAIL_TASK, LONGEST_MAIL_MINUTES)),
  ]
  return { close: () => Promise.all(stops.map((stop) => stop())) }
}
