import { Prisma, type Db } from '../platform/database.ts'
import type { CreditKey } from './posting.ts'
import type { Taxed } from './vat.ts'

/** What is still unpaid of an account invoice, or unspent of an advance. Both parts are positive. */
export interface OpenItem extends CreditKey, Taxed {
  invoiceId: bigint
  number: string
  vatBasisPoints: number
}

/** An invoice's own ledger lines and those that settle it add up to what is left of it. */
export const standingOfInvoice = Prisma.sql`
  SELECT (coalesce(sum(amount) FILTER (WHERE account = 'CREDIT'), 0) * sign)::bigint AS net,
         (coalesce(sum(amount) FILTER (WHERE account = vat_account), 0) * sign)::bigint AS vat
  FROM (SELECT CASE invoice.type WHEN 'ACCOUNT' THEN 1 ELSE -1 END AS sign,
               CASE invoice.type WHEN 'ACCOUNT' THEN 'VAT_RECEIVABLE' ELSE 'VAT' END::ledger_account AS vat_account) kind, (
    SELECT account, amount FROM ledger_entries WHERE posting_id = invoice.id AND settles_id IS NULL
    UNION ALL
    SELECT account, amount FROM ledger_entries WHERE settles_id = invoice.id
  ) line
  GROUP BY sign`

/** Oldest first. */
function openItems(db: Db, which: Prisma.Sql): Promise<OpenItem[]> {
  return db.$queryRaw`
    SELECT invoice.id AS "invoiceId", number, vat_basis_points AS "vatBasisPoints", standing.net, standing.vat,
           registrar_id AS "registrarId", zone_id AS "zoneId", currency
    FROM invoices invoice
    JOIN postings posting ON posting.id = invoice.id
    JOIN credits credit ON credit.id = posting.credit_id,
    LATERAL (${standingOfInvoice}) standing
    WHERE ${which} AND standing.net + standing.vat > 0
    ORDER BY tax_date, invoice.id`
}

/** Account invoices are few, so they are found by their own index, not through the registrars' many postings. */
export const openDebts = (db: Db): Promise<OpenItem[]> =>
  openItems(db, Prisma.sql`invoice.id = ANY(ARRAY(SELECT id FROM invoices WHERE type = 'ACCOUNT'))`)

export const debtsAmong = (db: Db, invoiceIds: readonly bigint[]): Promise<OpenItem[]> =>
  openItems(db, Prisma.sql`invoice.type = 'ACCOUNT' AND invoice.id = ANY(${invoiceIds}::bigint[])`)

export const unspentAdvances = (db: Db, { registrarId, zoneId, currency }: CreditKey): Promise<OpenItem[]> =>
  openItems(
    db,
    Prisma.sql`invoice.type = 'ADVANCE' AND registrar_id = ${registrarId} AND zone_id = ${zoneId} AND currency = ${currency}`,
  )
