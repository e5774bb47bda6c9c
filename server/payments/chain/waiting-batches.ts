import type { CalendarDate } from '../../platform/calendar.ts'
import { Prisma, type Db, type PaymentState } from '../../platform/database.ts'
import { selectPayments, type WaitingPayment } from './select-payments.ts'

const BATCH_SIZE = 4000

export interface Selection {
  states: PaymentState[]
  from?: CalendarDate | null
  to?: CalendarDate | null
}

/** Pages through the waiting payments by keyset, oldest first, so each comes once whatever happens to it. */
export async function* waitingBatches(
  db: Db,
  { states, from, to }: Selection,
): AsyncIterable<WaitingPayment[]> {
  // One index range for each state keeps a page cheap however many payments wait.
  const pageAfter = ({ date, id }: Pick<WaitingPayment, 'date' | 'id'>): Promise<WaitingPayment[]> =>
    selectPayments(
      db,
      Prisma.sql`
        SELECT next.id FROM unnest(${states}::payment_state[]) wanted (state), LATERAL (
          SELECT id, date FROM payments
          WHERE state = wanted.state AND state <> 'PROCESSED' AND offered_to IS NULL AND NOT released
            AND (date, id) > (${date}::date, ${id}) AND date <= ${to ?? 'infinity'}::date
          ORDER BY date, id LIMIT ${BATCH_SIZE}
        ) next
        ORDER BY next.date, next.id LIMIT ${BATCH_SIZE}`,
    )

  let page = pageAfter({ date: from ?? '-infinity', id: 0n })
  for (;;) {
    const batch = await page
    const last = batch.at(-1)
    if (!last) return
    // Read while this batch is worked on. It may go stale, but each step checks under its lock.
    page = pageAfter(last)
    page.catch(() => {})
    yield batch
  }
}
