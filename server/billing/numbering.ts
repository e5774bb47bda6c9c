import { groupBy } from '../platform/collections.ts'
import type { Db, InvoiceType } from '../platform/database.ts'

interface Series {
  zoneId: number
  type: InvoiceType
  year: number
}

export interface InvoiceNumber {
  seriesId: number
  sequence: number
  number: string
}

export const TYPE_LETTERS: Record<InvoiceType, string> = { ADVANCE: 'A', ACCOUNT: 'F', CREDIT_NOTE: 'C' }

const prefixOf = ({ type, year, zoneId }: Series): string => `${TYPE_LETTERS[type]}${year}-${zoneId}-`

/**
 * Gives each item the next number of its series. The counter is a row, not a sequence, so a rollback takes the
 * numbers back and leaves no gap. Series are locked in sorted order.
 */
export async function takeNumbers<Item>(
  db: Db,
  items: readonly Item[],
  seriesOf: (item: Item) => Series,
): Promise<Map<Item, InvoiceNumber>> {
  const numbers = new Map<Item, InvoiceNumber>()
  const bySeries = [...groupBy(items, (item) => prefixOf(seriesOf(item)))].sort(([a], [b]) =>
    a < b ? -1 : 1,
  )
  for (const [prefix, group] of bySeries) {
    const { zoneId, type, year } = seriesOf(group[0])
    const [{ id, last }] = await db.$queryRaw<[{ id: number; last: number }]>`
      INSERT INTO invoice_series AS series (zone_id, type, year, last_sequence)
      VALUES (${zoneId}, ${type}::invoice_type, ${year}, ${group.length})
      ON CONFLICT (zone_id, type, year) DO UPDATE SET last_sequence = series.last_sequence + excluded.last_sequence
      RETURNING id, last_sequence AS last`
    group.forEach((item, index) => {
      const sequence = last - group.length + index + 1
      numbers.set(item, { seriesId: id, sequence, number: prefix + String(sequence).padStart(6, '0') })
    })
  }
  return numbers
}
