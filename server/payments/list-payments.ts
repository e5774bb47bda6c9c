import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { isCalendarDate } from '../platform/calendar.ts'
import { Prisma } from '../platform/database.ts'
import { parseInput } from '../platform/input.ts'
import { conditionsOf, groupConditions, isByGroupAlone, paymentFilter } from './filter.ts'

export interface PaymentPage {
  filter: unknown
  order: 'NEWEST_FIRST' | 'OLDEST_FIRST'
  /** A cursor that an earlier page gave. */
  after: string | null
  limit: number
}

const position = z.object({
  after: z
    .string()
    .refine(
      (cursor) => /^.{10}_\d{1,18}$/.test(cursor) && isCalendarDate(cursor.slice(0, 10)),
      'Not a cursor of this list',
    )
    .transform((cursor) => ({ date: cursor.slice(0, 10), id: BigInt(cursor.slice(11)) }))
    .nullable(),
})

/** Pages by keyset, so no payment is lost when the one a cursor stands on leaves the filter. */
export async function pageOfPayments(
  { db, viewer }: Call,
  page: PaymentPage,
): Promise<{ id: bigint; cursor: string }[]> {
  authorise(viewer, 'read', 'payments')
  const { after } = parseInput(position, page)
  const [beyond, direction] = (page.order === 'OLDEST_FIRST' ? ['>', 'ASC'] : ['<', 'DESC']).map((word) =>
    Prisma.raw(word),
  )
  return db.$queryRaw`
    SELECT id, date || '_' || id AS cursor FROM payments
    WHERE ${await conditionsOf(db, parseInput(paymentFilter, page.filter))} ${after ? Prisma.sql`AND (date, id) ${beyond} (${after.date}::date, ${after.id})` : Prisma.empty}
    ORDER BY date ${direction}, id ${direction} LIMIT ${page.limit}`
}

/** Counting stops at `upTo`, which keeps a search for a common word quick. */
export async function countPayments(
  { db, viewer }: Call,
  input: unknown,
  upTo: number | null,
): Promise<number> {
  authorise(viewer, 'read', 'payments')
  const filter = parseInput(paymentFilter, input)
  const query = isByGroupAlone(filter)
    ? Prisma.sql`SELECT coalesce(sum(payments), 0)::int AS count FROM payment_totals WHERE ${groupConditions(filter)}`
    : Prisma.sql`SELECT count(*)::int FROM (SELECT FROM payments WHERE ${await conditionsOf(db, filter)} LIMIT ${upTo}::int) found`
  const [{ count }] = await db.$queryRaw<[{ count: number }]>(query)
  return count
}

export interface Objective {
  name: string
  paymentCount: number
}

/** Those in use, and those that the processors stand for. */
export async function listObjectives({ db, viewer }: Call, defaults: string[]): Promise<Objective[]> {
  authorise(viewer, 'read', 'payments')
  return db.$queryRaw`
    SELECT name, coalesce(used.count, 0)::int AS "paymentCount"
    FROM (
      SELECT objective AS name, sum(payments) AS count FROM payment_totals
      WHERE objective IS NOT NULL GROUP BY objective HAVING sum(payments) > 0
    ) used
    FULL JOIN unnest(${[...new Set(defaults)]}::text[]) AS standing (name) USING (name)
    ORDER BY name`
}
