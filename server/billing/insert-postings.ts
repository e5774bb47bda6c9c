import type { Db } from '../platform/database.ts'
import { tableOf } from '../platform/rows.ts'
import type { InvoiceNumber } from './numbering.ts'
import type { PostingDraft } from './posting.ts'

interface ReadyPosting {
  id: bigint
  creditId: number
  draft: PostingDraft
  numbered: InvoiceNumber | undefined
  partiesId: number | undefined
}

/** Postings, their invoices and their lines in one statement, which the balancing trigger then checks. */
export async function insertPostings(db: Db, postings: readonly ReadyPosting[]): Promise<void> {
  const heads = tableOf('posting', postings, {
    id: ['bigint', ({ id }) => id],
    credit_id: ['int', ({ creditId }) => creditId],
    kind: ['posting_kind', ({ draft }) => draft.kind],
    tax_date: ['date', ({ draft }) => draft.taxDate],
    payment_id: ['bigint', ({ draft }) => draft.payment?.id],
    round: ['int', ({ draft }) => draft.payment?.round],
    note: ['text', ({ draft }) => draft.note],
  })
  const invoices = tableOf(
    'invoice',
    postings.filter(({ numbered }) => numbered),
    {
      id: ['bigint', ({ id }) => id],
      type: ['invoice_type', ({ draft }) => draft.invoice?.type],
      series_id: ['int', ({ numbered }) => numbered?.seriesId],
      sequence: ['int', ({ numbered }) => numbered?.sequence],
      number: ['text', ({ numbered }) => numbered?.number],
      parties_id: ['int', ({ partiesId }) => partiesId],
      net: ['bigint', ({ draft }) => draft.invoice?.net],
      vat: ['bigint', ({ draft }) => draft.invoice?.vat],
      vat_basis_points: ['int', ({ draft }) => draft.invoice?.vatBasisPoints],
      vat_exemption: ['text', ({ draft }) => draft.invoice?.vatExemption],
    },
  )
  const lines = postings.flatMap((posting) =>
    posting.draft.lines
      .filter(({ amount }) => amount !== 0n)
      .map((line, index) => ({ posting, line, index })),
  )
  const entries = tableOf('entry', lines, {
    posting_id: ['bigint', ({ posting }) => posting.id],
    credit_id: ['int', ({ posting }) => posting.creditId],
    line: ['int', ({ index }) => index + 1],
    account: ['ledger_account', ({ line }) => line.account],
    amount: ['bigint', ({ line }) => line.amount],
    settles_id: ['bigint', ({ line }) => line.settlesId],
  })

  await db.$executeRaw`
    WITH posted AS (
      INSERT INTO postings (id, credit_id, kind, tax_date, payment_id, round, note) SELECT * FROM ${heads}
    ), invoiced AS (
      INSERT INTO invoices (id, type, series_id, sequence, number, parties_id, net, vat, vat_basis_points, vat_exemption)
      SELECT * FROM ${invoices}
    )
    INSERT INTO ledger_entries (posting_id, credit_id, line, account, amount, settles_id) SELECT * FROM ${entries}`
}
