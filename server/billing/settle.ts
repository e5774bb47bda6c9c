import { daysBetween, today, type CalendarDate } from '../platform/calendar.ts'
import { groupBy, present } from '../platform/collections.ts'
import type { Db } from '../platform/database.ts'
import type { Money } from '../platform/money.ts'
import { lockCustomers, partyOf, type Customer } from './customers.ts'
import { openDebts, type OpenItem } from './open-items.ts'
import { planRepayments } from './pay-debts.ts'
import { post } from './post.ts'
import {
  creditKeyOf,
  type InvoiceDraft,
  type LedgerLine,
  type Parties,
  type PostingDraft,
} from './posting.ts'
import type { BillingSettings } from './settings.ts'
import { loadVatRates, type RateOn } from './vat-rates.ts'
import { splitGross, vatExemptionOf } from './vat.ts'

/** Money received from a registrar. */
export interface Receipt {
  payment: { id: bigint; round: number }
  registrarId: number
  zoneId: number
  amount: Money
  taxDate: CalendarDate
}

interface Objection {
  settled: false
  code: 'NO_ZONE_ACCESS' | 'NO_VAT_RATE' | 'PAYMENT_TOO_OLD'
  message: string
}

type Settlement = { settled: true; invoiceNumbers: string[] } | Objection

interface Terms {
  customer: Customer
  parties: Parties
  rateOn: RateOn
  /** The unpaid account invoices of each credit, oldest first. */
  debts: Map<string, OpenItem[]>
}

interface Plan {
  draft: PostingDraft
  debtsPaid: string[]
}

/** Pays debts from each receipt, and makes the rest an advance invoice and credit, or says why it cannot. Runs in the caller's transaction. */
export async function settle(
  db: Db,
  receipts: readonly Receipt[],
  settings: BillingSettings,
): Promise<Map<Receipt, Settlement>> {
  if (receipts.length === 0) return new Map()
  const customers = await lockCustomers(
    db,
    receipts.map(({ registrarId }) => registrarId),
  )
  const rateOn = await loadVatRates(db)
  const debts = groupBy(await openDebts(db), creditKeyOf)
  const terms = new Map<number, Terms>()
  for (const [id, customer] of customers) {
    terms.set(id, {
      customer,
      rateOn,
      debts,
      parties: { supplier: settings.supplier, customer: partyOf(customer) },
    })
  }

  const plans = receipts.map((receipt) => ({
    receipt,
    plan: objectToAge(receipt, settings) ?? planPosting(receipt, present(terms.get(receipt.registrarId))),
  }))
  const posted = await post(
    db,
    plans.flatMap(({ plan }) => ('draft' in plan ? [plan.draft] : [])),
  )
  return new Map(
    plans.map(({ receipt, plan }): [Receipt, Settlement] => {
      if (!('draft' in plan)) return [receipt, plan]
      const { invoiceNumber } = present(posted.get(plan.draft))
      return [
        receipt,
        {
          settled: true,
          invoiceNumbers: invoiceNumber ? [...plan.debtsPaid, invoiceNumber] : plan.debtsPaid,
        },
      ]
    }),
  )
}

function objectToAge({ taxDate }: Receipt, { maxTaxDateAgeDays: most }: BillingSettings): Objection | null {
  if (most === undefined || daysBetween(taxDate, today()) <= most) return null
  return {
    settled: false,
    code: 'PAYMENT_TOO_OLD',
    message: `The tax date ${taxDate} is more than ${most} days ago`,
  }
}

function planPosting(receipt: Receipt, terms: Terms): Plan | Objection {
  const { payment, registrarId, zoneId, amount, taxDate } = receipt
  const credit = { registrarId, zoneId, currency: amount.currency }
  const { repayments, rest } = planRepayments(terms.debts.get(creditKeyOf(credit)) ?? [], amount.minor)
  const invoice = rest > 0n ? draftAdvance(receipt, rest, terms) : undefined
  if (invoice && 'code' in invoice) return invoice

  const lines: LedgerLine[] = [{ account: 'BANK', amount: amount.minor }]
  for (const { debt, net, vat } of repayments) {
    const settlesId = debt.invoiceId
    lines.push(
      { account: 'CREDIT', amount: -net, settlesId },
      { account: 'VAT_RECEIVABLE', amount: -vat, settlesId },
    )
    // The next receipt of this batch finds that much less to pay.
    debt.net -= net
    debt.vat -= vat
  }
  if (invoice)
    lines.push({ account: 'CREDIT', amount: -invoice.net }, { account: 'VAT', amount: -invoice.vat })
  return {
    draft: { credit, kind: 'PAYMENT', taxDate, payment, lines, invoice },
    debtsPaid: repayments.map(({ debt }) => debt.number),
  }
}

function draftAdvance(
  { zoneId, taxDate }: Receipt,
  gross: bigint,
  { customer, parties, rateOn }: Terms,
): InvoiceDraft | Objection {
  if (!customer.zones.some((access) => access.zoneId === zoneId)) {
    return {
      settled: false,
      code: 'NO_ZONE_ACCESS',
      message: `${customer.handle} has no access to this account's zone`,
    }
  }
  const vatBasisPoints = customer.chargeVat ? rateOn(taxDate) : 0
  if (vatBasisPoints === undefined) {
    return { settled: false, code: 'NO_VAT_RATE', message: `No VAT rate is valid on ${taxDate}` }
  }
  const { net, vat } = splitGross(gross, vatBasisPoints)
  return { type: 'ADVANCE', net, vat, vatBasisPoints, vatExemption: vatExemptionOf(customer), parties }
}
