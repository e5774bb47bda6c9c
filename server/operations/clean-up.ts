import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { sweepCounters } from '../platform/counters.ts'
import { Prisma } from '../platform/database.ts'
import { parseInput } from '../platform/input.ts'
import { inTransaction } from '../platform/transaction.ts'

const { raw, sql } = Prisma

const BATCH = 5000

export interface Removed {
  what: string
  count: number
}

const age = z.object({ olderThanDays: z.int().min(1, 'At least 1').max(36_500) })

// The books, statements, history, public requests and idempotency keys are no logs, and stay.
const outdated = (before: Date): Record<string, Prisma.Sql> => ({
  // The last run says whether its schedule is failing.
  schedule_runs: sql`finished_at < ${before}
    AND EXISTS (SELECT FROM schedule_runs later
                WHERE later.schedule_id = old.schedule_id AND later.id > old.id AND later.finished_at IS NOT NULL)`,
  processing_runs: sql`started_at < ${before}`,
  script_runs: sql`finished_at < ${before}`,
  mails: sql`state <> 'QUEUED' AND created_at < ${before}`,
  // Also those of a webhook that has been paused so long.
  webhook_deliveries: sql`due_at < ${before}`,
  account_links: sql`expires_at < ${before}`,
  sessions: sql`expires_at < now()`,
})

/** Removes old runs and logs, a batch to a transaction. */
export async function cleanUp(call: Call, input: unknown): Promise<Removed[]> {
  authorise(call.viewer, 'delete', 'admin.logs')
  const before = new Date(Date.now() - parseInput(age, input).olderThanDays * 86_400_000)
  const removed: Removed[] = []
  for (const [what, condition] of Object.entries(outdated(before))) {
    const removeBatch = ({ db }: Call): Promise<number> => db.$executeRaw`
      DELETE FROM ${raw(what)} WHERE id = ANY (ARRAY(
        SELECT id FROM ${raw(what)} old WHERE ${condition} ORDER BY id LIMIT ${BATCH} FOR UPDATE SKIP LOCKED))`
    let count = 0
    for (let last = BATCH; last === BATCH; count += last)
      last = await inTransaction(call, removeBatch, { bulk: true })
    removed.push({ what, count })
  }
  await sweepCounters(call.db)
  return removed
}
