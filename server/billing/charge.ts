import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { today } from '../platform/calendar.ts'
import { present } from '../platform/collections.ts'
import { once } from '../platform/idempotency.ts'
import { calendarDate, currencyCode, parseInput, text } from '../platform/input.ts'
import { divideRounded, minorDigits, parseDecimal } from '../platform/money.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { zoneName } from '../registry/names.ts'
import { registrarHandle, requireRegistrar } from '../registry/registrars.ts'
import { requireZone } from '../registry/zones.ts'
import { lockCustomers, partyOf } from './customers.ts'
import { unspentAdvances, type OpenItem } from './open-items.ts'
import { post } from './post.ts'
import type { LedgerLine, PostingDraft } from './posting.ts'
import type { BillingSettings } from './settings.ts'
import { loadVatRates } from './vat-rates.ts'
import { vatExemptionOf, vatOn } from './vat.ts'

const chargeInput = z.object({
  registrar: registrarHandle,
  zone: zoneName,
  net: z.string(),
  currency: currencyCode,
  description: text(1000),
  taxDate: calendarDate.refine((date) => date <= today(), 'The tax date is in the future').nullish(),
  idempotencyKey: z.string().nullish(),
})

/** Issues an account invoice, and returns its id. It draws on advances first; only the rest is a debt. */
export async function chargeRegistrar(
  call: Call & { config: { billing: BillingSettings } },
  input: unknown,
): Promise<bigint> {
  const userId = authorise(call.viewer, 'create', 'billing.invoices')
  const { idempotencyKey: key, ...charge } = parseInput(chargeInput, input)
  const { currency, description: note } = charge
  const net = parseDecimal(charge.net, minorDigits(currency)) ?? 0n
  if (net <= 0n) refuse('INVALID', `Expected a positive amount of ${currency}`, 'net')

  const id = await inTransaction(call, ({ db, config }) =>
    once(db, { userId, key, input: ['chargeRegistrar', charge] }, async () => {
      const { id: registrarId } = await requireRegistrar(db, charge.registrar, 'registrar')
      const credit = { registrarId, zoneId: (await requireZone(db, charge.zone, 'zone')).id, currency }
      const customer = present((await lockCustomers(db, [registrarId])).get(registrarId))
      const taxDate = charge.taxDate ?? today()
      const vatBasisPoints = customer.chargeVat ? (await loadVatRates(db))(taxDate) : 0
      if (vatBasisPoints === undefined) refuse('NO_VAT_RATE', `No VAT rate is valid on ${taxDate}`, 'taxDate')

      const { lines, vat } = chargeLines(net, vatBasisPoints, await unspentAdvances(db, credit))
      const parties = { supplier: config.billing.supplier, customer: partyOf(customer) }
      const invoice = {
        type: 'ACCOUNT' as const,
        net,
        vat,
        vatBasisPoints,
        vatExemption: vatExemptionOf(customer),
        parties,
      }
      const draft: PostingDraft = { credit, kind: 'CHARGE', taxDate, note, lines, invoice }
      return String(present((await post(db, [draft])).get(draft)).id)
    }),
  )
  return BigInt(id)
}

/** The invoice's VAT is what was declared on the advances it uses, plus that of the uncovered rest. */
function chargeLines(
  net: bigint,
  vatBasisPoints: number,
  advances: readonly OpenItem[],
): { lines: LedgerLine[]; vat: bigint } {
  const lines: LedgerLine[] = []
  let [uncovered, declared] = [net, 0n]
  for (const { invoiceId: settlesId, ...advance } of advances) {
    const drawn = uncovered < advance.net ? uncovered : advance.net
    if (drawn === 0n) continue
    const vat = divideRounded(advance.vat * drawn, advance.net)
    lines.push({ account: 'CREDIT', amount: drawn, settlesId }, { account: 'VAT', amount: vat, settlesId })
    uncovered -= drawn
    declared += vat
  }
  const vatDue = vatOn(uncovered, vatBasisPoints)
  lines.push(
    { account: 'CREDIT', amount: uncovered },
    { account: 'VAT_RECEIVABLE', amount: vatDue },
    { account: 'REVENUE', amount: -net },
    { account: 'VAT', amount: -declared - vatDue },
  )
  return { lines, vat: declared + vatDue }
}
