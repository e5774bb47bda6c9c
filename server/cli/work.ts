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

export interface Service {
  close(): Promise<unknown>
}

/**
 * All that a worker does. Each part joins `running` once it has started, so that it is closed even if the next cannot
 * start. `serverUrl` is for links, unless one is set.
 */
export async function startWork(
  { db, database, config, settings }: Operator,
  executor: Executor,
  serverUrl: string,
  running: Service[],
): Promise<void> {
  const tasks = mailTasks(db, config, { ...settings, url: settings.url ?? serverUrl })
  running.push({ close: await startWorker(database, executor, tasks) })
  running.push({ close: await startScriptWorker(database, config.scripts, settings) })
  running.push({ close: startWebhookWorker(db, config) })
  running.push({ close: repeat(60_000, () => freeAbandonedJobs(db, MAIL_TASK, LONGEST_MAIL_MINUTES)) })
}
