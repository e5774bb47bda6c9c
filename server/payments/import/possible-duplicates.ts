import type { CalendarDate } from '../../platform/calendar.ts'
import { groupBy } from '../../platform/collections.ts'
import { Prisma, type Db } from '../../platform/database.ts'
import { selectRows, tableOf } from '../../platform/rows.ts'
import { referenceKey } from './fingerprint.ts'
import type { Occurrences } from './occurrences.ts'

export interface AccountDay {
  accountId: number
  date: CalendarDate
}

interface ImportedDocument {
  id: number
  format: string
  dialect: string | null
  /** The fingerprints of all its entries, new or not. */
  seen: Occurrences
}

interface DayEntry {
  id: string
  money: string
  /** Of the whole entry, of which this may be a part. */
  total: string
  split: boolean
  reference: string | null
  fingerprint: string
  documentId: number
  format: string
  dialect: string | null
}

/** Marks the document's new payments that may be money an earlier file brought. Returns how many. */
export async function markPossibleDuplicates(
  db: Db,
  document: ImportedDocument,
  days: readonly AccountDay[],
): Promise<number> {
  let marked = 0
  for (const day of days) {
    const pairs = lookalikes(await entriesOn(db, day), document)
    if (pairs.length === 0) continue
    const table = tableOf('pair', pairs, {
      id: ['bigint', ({ id }) => id],
      earlier: ['bigint', ({ earlier }) => earlier],
    })
    marked +=
      await db.$executeRaw`UPDATE payments SET possible_duplicate_of = earlier FROM ${table} WHERE payments.id = pair.id`
  }
  return marked
}

function lookalikes(
  entries: DayEntry[],
  { id, format, dialect, seen }: ImportedDocument,
): { id: string; earlier: string }[] {
  const earlier = entries.filter(({ documentId }) => documentId !== id)
  const lacking = (entry: DayEntry): boolean => !seen.has(entry.fingerprint)
  // Another format describes the same money in other words. So may another dialect, unless this file has that entry too.
  const otherwiseTold = earlier.filter(
    (entry) => entry.format !== format || (entry.dialect !== dialect && lacking(entry)),
  )
  const byMoney = groupBy(otherwiseTold, ({ money }) => money)
  // One of the two may have a batch as a lump, and the other in its parts.
  const byBatch = groupBy(otherwiseTold.filter(lacking), ({ total, split }) => `${total} ${split}`)
  // The same reference with an amount that this file lacks: the bank may have corrected it.
  const byReference = groupBy(
    earlier.filter((entry) => referenceKey(entry.reference) && lacking(entry)),
    ({ reference }) => referenceKey(reference),
  )

  return entries.flatMap((entry) => {
    const match =
      entry.documentId === id &&
      (byMoney.get(entry.money) ??
        byBatch.get(`${entry.total} ${!entry.split}`) ??
        byReference.get(referenceKey(entry.reference)))
    return match ? [{ id: entry.id, earlier: match[0].id }] : []
  })
}

const entriesOn = (db: Db, { accountId, date }: AccountDay): Promise<DayEntry[]> =>
  selectRows(
    db,
    Prisma.sql`
      SELECT payment.id::text, concat_ws(' ', amount, currency, variable_symbol) AS money, bank_reference AS reference,
             sum(amount) OVER (PARTITION BY fingerprint, occurrence, part > 0) || currency AS total, part > 0 AS split,
             replace(fingerprint::text, '-', '') AS fingerprint, document_id AS "documentId", format, dialect
      FROM payments payment
      JOIN bank_entries entry ON entry.id = payment.id
      JOIN statement_documents document ON document.id = entry.document_id
      WHERE date = ${date}::date AND account_id = ${accountId}
      ORDER BY payment.id`,
  )

export const dayKey = (accountId: number, date: CalendarDate): string => accountId + date

/** The days that have payments, by their keys. Only they can hold a duplicate or a lookalike. */
export async function storedDays(db: Db): Promise<Set<string>> {
  const days = await selectRows<AccountDay>(
    db,
    Prisma.sql`SELECT DISTINCT account_id AS "accountId", date FROM payment_totals`,
  )
  return new Set(days.map(({ accountId, date }) => dayKey(accountId, date)))
}
