import { Prisma, type Db } from '../../platform/database.ts'
import { arrayLiteral } from '../../platform/rows.ts'
import type { Processor } from '../processor.ts'
import { selectPayments, type WaitingPayment } from './select-payments.ts'
import type { Selection } from './waiting-batches.ts'

const MOST_RETRIES_IN_A_RUN = 2000

/**
 * The payments tied to the processor whose back-off has passed, the one due longest first. A run gives up after a
 * few failed calls, so in order of age a few that always fail would keep the rest from their turn for good.
 */
export async function dueOffers(
  db: Db,
  { name }: Processor,
  { from, to }: Selection,
): Promise<WaitingPayment[]> {
  const due = await db.$queryRaw<{ id: bigint }[]>`
    SELECT id FROM offers JOIN payments ON id = payment_id
    WHERE offered_to = ${name} AND retry_at <= now()
      AND date BETWEEN ${from ?? '-infinity'}::date AND ${to ?? 'infinity'}::date
    ORDER BY retry_at, id LIMIT ${MOST_RETRIES_IN_A_RUN}`
  if (due.length === 0) return []
  const ids = due.map(({ id }) => id)
  const payments = await selectPayments(db, Prisma.sql`SELECT unnest(${arrayLiteral(ids)}::bigint[])`)
  const byId = new Map(payments.map((payment) => [payment.id, payment]))
  // One that was answered or released between the two reads must not pass for a new payment.
  return ids.flatMap((id) => byId.get(id) ?? []).filter(({ offeredTo }) => offeredTo === name)
}
