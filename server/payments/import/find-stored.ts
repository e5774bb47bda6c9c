import { Prisma, type Db } from '../../platform/database.ts'
import { selectRows, tableOf } from '../../platform/rows.ts'
import type { KeyedBooking } from './keyed-booking.ts'

interface Stored {
  /** The id of its last stored entry. */
  id: string
  split: boolean
}

/** Those of the bookings that an earlier file has brought. */
export async function findStored(
  db: Db,
  bookings: readonly KeyedBooking[],
): Promise<Map<KeyedBooking, Stored>> {
  if (bookings.length === 0) return new Map()
  const wanted = tableOf('wanted', bookings, {
    index: ['int', (_, index) => index],
    fingerprint: ['uuid', ({ fingerprint }) => fingerprint],
    occurrence: ['int', ({ occurrence }) => occurrence],
  })
  // The lateral join forces one index probe each; the planner's statistics know nothing of a running import.
  const rows = await selectRows<Stored & { index: number }>(
    db,
    Prisma.sql`
      SELECT wanted.index, stored.id::text, stored.part > 0 AS split
      FROM ${wanted}, LATERAL (
        SELECT id, part FROM bank_entries
        WHERE fingerprint = wanted.fingerprint AND occurrence = wanted.occurrence
        ORDER BY part DESC LIMIT 1
      ) stored`,
  )
  const byIndex = new Map(rows.map((row) => [row.index, row]))
  return new Map(
    bookings.flatMap((booking, index) => {
      const stored = byIndex.get(index)
      return stored ? [[booking, stored]] : []
    }),
  )
}
