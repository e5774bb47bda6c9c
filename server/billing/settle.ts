import { daysBetween, today, type CalendarDate } from '../platform/calendar.ts'
import { present } from '../platform/collections.ts'
import type { Db } from '../platform/database.ts'
import type { Money } from '../platform/money.ts'
import { lockCustomers, partyOf, type Customer } from './customers.ts'
import { post } from './post.ts'
import type { Parties, PostingDraft } from './posting.ts'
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

export type Settlement = { settled: true; invoiceNumber: string | null } | Objection

interface Terms {
  customer: Customer
  parties: Parties
  rateOn: RateOn
}

/** Turns each receipt into an advance invoice and credit, or says why it cannot. Runs in the caller's transaction. */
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
  const terms = new Map<number, Terms>()
  for (const [id, customer] of customers) {
    terms.set(id, { customer, rateOn, parties: { supplier: settings.supplier, customer: partyOf(customer) } })
  }

  const plans = receipts.map((receipt) => ({
    receipt,
    plan: objectToAge(receipt, settings) ?? draftPosting(receipt, present(terms.get(receipt.registrarId))),
  }))
  const posted = await post(
    db,
    plans.flatMap(({ plan }) => ('lines' in plan ? [plan] : [])),
  )
  return new Map(
    plans.map(({ receipt, plan }) => [
      receipt,
      'lines' in plan ? { settled: true, invoiceNumber: present(posted.get(plan)).invoiceNumber } : plan,
    ]),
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

function draftPosting(receipt: Receipt, { customer, parties, rateOn }: Terms): PostingDraft | Objection {
  const { payment, registrarId, zoneId, amount, taxDate } = receipt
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
  const { net, vat } = splitGross(amount.minor, vatBasisPoints)
  return {
    credit: { registrarId, zoneId, currency: amount.currency },
    kind: 'PAYMENT',
    taxDate,
    payment,
    lines: [
      { account: 'BANK', amount: amount.minor },
      { account: 'CREDIT', amount: -net },
      { account: 'VAT', amount: -vat },
    ],
    invoice: { type: 'ADVANCE', net, vat, vatBasisPoints, vatExemption: vatExemptionOf(customer), parties },
  }
}
