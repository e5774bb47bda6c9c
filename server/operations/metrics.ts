import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import { authorise, type Call } from '../access/viewer.ts'

const ofProcess = new Registry()
let isWatchingNode = false

const requests = new Histogram({
  name: 'regdesk_http_request_duration_seconds',
  help: 'Requests that this process has answered',
  labelNames: ['route', 'status'],
  registers: [ofProcess],
})

export const observeRequest = (route: string, status: number, seconds: number): void =>
  requests.observe({ route, status }, seconds)

/** The same from every node. Each is a cheap query that gives one number. */
const OF_DATABASE: Record<string, [help: string, query: string]> = {
  payments_imported: [
    'Payments that wait for the chain',
    `SELECT sum(payments) FROM payment_totals WHERE state = 'IMPORTED'`,
  ],
  payments_deferred: [
    'Payments that wait for staff',
    `SELECT sum(payments) FROM payment_totals WHERE state = 'DEFERRED'`,
  ],
  requests_open: [
    'Public requests that wait for staff',
    `SELECT count(*) FROM public_requests WHERE state = 'OPEN'`,
  ],
  schedules_failing: [
    'Schedules whose last run failed',
    `SELECT count(*) FROM schedules WHERE NOT paused AND 'FAILED' = (
       SELECT status FROM schedule_runs WHERE schedule_id = schedules.id AND finished_at IS NOT NULL ORDER BY id DESC LIMIT 1)`,
  ],
  schedules_overdue_seconds: [
    'How late the latest schedule is; it grows when no worker runs',
    'SELECT greatest(extract(epoch FROM now() - min(next_run_at)), 0) FROM schedules WHERE NOT paused',
  ],
  jobs_due: [
    'Jobs that wait for a worker',
    'SELECT count(*) FROM graphile_worker.jobs WHERE locked_at IS NULL AND run_at <= now() AND attempts < max_attempts',
  ],
  mails_queued: ['Mail that waits for a try', `SELECT count(*) FROM mails WHERE state = 'QUEUED'`],
  mails_failed: ['Mail that was given up', `SELECT count(*) FROM mails WHERE state = 'FAILED'`],
  webhook_deliveries_pending: [
    'Deliveries that wait for a try',
    `SELECT count(*) FROM webhook_deliveries WHERE state = 'PENDING'`,
  ],
  webhook_deliveries_failed: [
    'Deliveries that were given up',
    `SELECT count(*) FROM webhook_deliveries WHERE state = 'FAILED'`,
  ],
}

const ALL_AT_ONCE = `SELECT ${Object.entries(OF_DATABASE)
  .map(([name, [, query]]) => `coalesce((${query}), 0)::float AS ${name}`)
  .join()}`

/** In Prometheus's text format. */
export async function readMetrics({ db, viewer }: Call): Promise<{ type: string; text: string }> {
  authorise(viewer, 'read', 'metrics')
  // Watching the event loop and the collector costs a little, so only a process that is asked does it.
  if (!isWatchingNode) collectDefaultMetrics({ register: ofProcess })
  isWatchingNode = true

  const [values] = await db.$queryRawUnsafe<[Record<string, number>]>(ALL_AT_ONCE)
  const ofDatabase = new Registry()
  for (const [name, [help]] of Object.entries(OF_DATABASE))
    new Gauge({ name: `regdesk_${name}`, help, registers: [ofDatabase] }).set(values[name] ?? 0)
  return { type: ofProcess.contentType, text: await Registry.merge([ofDatabase, ofProcess]).metrics() }
}
