import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { isCalendarDate, type CalendarDate } from '../platform/calendar.ts'
import { Prisma, type PaymentState } from '../platform/database.ts'
import { parseInput } from '../platform/input.ts'
import { accountKey } from '../statements/account-number.ts'

export interface PaymentFilter {
  state?: PaymentState | null
  from?: CalendarDate | null
  to?: CalendarDate | null
  account?: string | null
  processor?: string | null
  objective?: string | null
}

export interface PaymentPage {
  filter: PaymentFilter
  order: 'NEWEST_FIRST' | 'OLDEST_FIRST'
  /** A cursor that an earlier page gave. */
  after: string | null
  limit: number
}

function conditionOf({ state, from, to, account, processor, objective }: PaymentFilter): Prisma.Sql {
  const conditions = [
    state && Prisma.sql`state = ${state}::payment_state`,
    from && Prisma.sql`date >= ${from}::date`,
    to && Prisma.sql`date <= ${to}::date`,
    account && Prisma.sql`account_id = (SELECT id FROM bank_accounts WHERE key = ${accountKey(account)})`,
    processor && Prisma.sql`processor = ${processor}`,
    objective && Prisma.sql`objective = ${objective}`,
  ]
  return Prisma.join([Prisma.sql`true`, ...conditions.filter(Boolean)], ' AND ')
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
    WHERE ${conditionOf(page.filter)} ${after ? Prisma.sql`AND (date, id) ${beyond} (${after.date}::date, ${after.id})` : Prisma.empty}
    ORDER BY date ${direction}, id ${direction} LIMIT ${page.limit}`
}

export async function countPayments({ db, viewer }: Call, filter: PaymentFilter): Promise<number> {
  authorise(viewer, 'read', 'payments')
  const [{ count }] = await db.$queryRaw<
    [{ count: number }]
  >`SELECT count(*)::int FROM payments WHERE ${conditionOf(filter)}`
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
    FROM (SELECT objective AS name, count(*) FROM payments WHERE objective IS NOT NULL GROUP BY objective) used
    FULL JOIN unnest(${[...new Set(defaults)]}::text[]) AS standing (name) USING (name)
    ORDER BY name`
}
