import type { CalendarDate } from '../platform/calendar.ts'
import type { InvoiceType, LedgerAccount, PostingKind } from '../platform/database.ts'
import type { Party } from './settings.ts'
import type { Taxed } from './vat.ts'

/** Credit and debts are kept apart for each of these. */
export interface CreditKey {
  registrarId: number
  zoneId: number
  currency: string
}

export const creditKeyOf = ({ registrarId, zoneId, currency }: CreditKey): string =>
  `${registrarId} ${zoneId} ${currency}`

export interface LedgerLine {
  account: LedgerAccount
  /** Debits are positive. */
  amount: bigint
  /** The earlier invoice that the line pays, draws on or cancels. */
  settlesId?: bigint
}

export interface Parties {
  supplier: Party
  customer: Party
}

export interface InvoiceDraft extends Taxed {
  type: InvoiceType
  vatBasisPoints: number
  vatExemption: string | null
  parties: Parties
}

export interface PostingDraft {
  credit: CreditKey
  kind: PostingKind
  taxDate: CalendarDate
  payment?: { id: bigint; round: number }
  note?: string
  lines: LedgerLine[]
  invoice?: InvoiceDraft
}
