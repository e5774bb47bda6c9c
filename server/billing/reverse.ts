import { today } from '../platform/calendar.ts'
import { present } from '../platform/collections.ts'
import type { Db, LedgerEntry } from '../platform/database.ts'
import { lockCustomers } from './customers.ts'
import { post } from './post.ts'
import type { LedgerLine, Parties, PostingDraft } from './posting.ts'

/** Takes back what a payment did: a reversing posting, with a credit note if it had an invoice. Returns whose it was. */
export async function reversePayment(
  db: Db,
  payment: { id: bigint; round: number },
  reason: string,
): Promise<number> {
  const { credit, entries, invoice } = await db.posting.findUniqueOrThrow({
    where: { paymentId_round_kind: { paymentId: payment.id, round: payment.round, kind: 'PAYMENT' } },
    include: { credit: true, entries: { orderBy: { line: 'asc' } }, invoice: { include: { parties: true } } },
  })
  await lockCustomers(db, [credit.registrarId])
  const draws = invoice ? await db.ledgerEntry.findMany({ where: { settlesId: invoice.id } }) : []

  const opposite = entries.map(({ account, amount, settlesId }): LedgerLine => ({
    account,
    amount: -amount,
    settlesId: settlesId ?? (account === 'BANK' ? undefined : invoice?.id),
  }))
  const draft: PostingDraft = {
    credit,
    kind: 'REVERSAL',
    taxDate: today(),
    payment,
    note: reason,
    lines: [...opposite, ...draws.flatMap(asDebt)],
  }
  if (invoice) {
    const { supplier, customer } = invoice.parties as unknown as Parties
    draft.invoice = {
      ...invoice,
      type: 'CREDIT_NOTE',
      net: -invoice.net,
      vat: -invoice.vat,
      parties: { supplier, customer },
    }
  }
  await post(db, [draft])
  return credit.registrarId
}

/** What a charge had drawn from the advance is owed on that charge instead. */
function asDebt({ account, amount, settlesId, postingId }: LedgerEntry): LedgerLine[] {
  return [
    { account, amount: -amount, settlesId: present(settlesId) },
    { account: account === 'VAT' ? 'VAT_RECEIVABLE' : account, amount, settlesId: postingId },
  ]
}
