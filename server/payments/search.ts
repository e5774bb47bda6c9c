import { Prisma, type Db } from '../platform/database.ts'
import { fold } from '../platform/text/fold.ts'
import { accountKey } from '../statements/account-number.ts'
import type { Entry } from '../statements/entry.ts'

const LONGEST_TEXT = 4000
const SAMPLE = { size: 2000, common: 10 }
const FEW_MATCHES = 5000

/** Folded runs of letters, and runs of digits without their leading zeros. */
const wordsOf = (text: string): string[] =>
  fold(text.slice(0, LONGEST_TEXT)).match(/\p{L}{1,100}|[1-9]\d{0,99}/gu) ?? []

/** The words that an entry is found by. They are stored with it. */
export function searchTextOf(entry: Entry): string {
  const {
    counterpartyName,
    counterpartyAccount: account,
    variableSymbol,
    constantSymbol,
    specificSymbol,
    message,
  } = entry
  // An IBAN is also found by the domestic number inside it.
  const domestic = account && /^[a-z]/i.test(account) ? accountKey(account) : null
  return wordsOf(
    [counterpartyName, account, domestic, variableSymbol, constantSymbol, specificSymbol, message].join(' '),
  ).join(' ')
}

/** A condition on `payments`: each word of the text must start one of the entry's. */
export async function textCondition(db: Db, text: string): Promise<Prisma.Sql> {
  const query = wordsOf(text)
    .map((word) => `${word}:*`)
    .join(' & ')
  if (!query) return Prisma.sql`false`
  const hasWords = Prisma.sql`array_to_tsvector(string_to_array(search_text, ' ')) @@ ${query}::tsquery`
  const matches = Prisma.sql`SELECT id FROM bank_entries WHERE ${hasWords}`
  const walking = Prisma.sql`payments.id IN (${matches})`

  // The planner cannot tell a rare prefix from a common one. For a common one, walking the payments soon fills a page.
  const [{ recent }] = await db.$queryRaw<[{ recent: number }]>`
    SELECT count(*)::int AS recent FROM (SELECT search_text FROM bank_entries ORDER BY id DESC LIMIT ${SAMPLE.size}) sample
    WHERE ${hasWords}`
  if (recent >= SAMPLE.common) return walking

  // For a rare one it would read them all, so its few matches are fetched from the index first.
  const [{ ids, count }] = await db.$transaction(async (tx) => {
    await tx.$executeRaw`SET LOCAL enable_seqscan = off`
    return tx.$queryRaw<[{ ids: string | null; count: number }]>`
      SELECT array_agg(id)::text AS ids, count(*)::int FROM (${matches} LIMIT ${FEW_MATCHES}) few`
  })
  return count < FEW_MATCHES ? Prisma.sql`payments.id = ANY(${ids ?? '{}'}::bigint[])` : walking
}
