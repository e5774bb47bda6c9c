import { reversePayment } from '../../billing/reverse.ts'
import type { BillingSettings } from '../../billing/settings.ts'
import { settle, type Receipt } from '../../billing/settle.ts'
import { today } from '../../platform/calendar.ts'
import { present } from '../../platform/collections.ts'
import type { Db } from '../../platform/database.ts'
import { minorDigits, parseDecimal } from '../../platform/money.ts'
import { countPayers } from '../payer-accounts.ts'
import { accept, decline, defineProcessor, hold } from '../processor.ts'
import type {
  AssignmentField,
  AssignmentValues,
  OfferedPayment,
  Processor,
  ProcessorResult,
} from '../processor.ts'
import { undoneCredits } from '../credited.ts'
import { loadRegistrarMatcher, PAYER, type Payer } from './match-registrar.ts'

type Claim = Receipt & { handle: string; account: string | null }

const FIELDS: AssignmentField[] = [
  {
    name: 'clientId',
    label: { en: 'Registrar', cs: 'Registrátor' },
    required: true,
    async choices({ db }) {
      const registrars = await db.registrar.findMany({
        select: { handle: true, name: true },
        orderBy: { handle: 'asc' },
      })
      return registrars.map(({ handle, name }) => ({ value: handle, label: name }))
    },
  },
  {
    name: 'taxDate',
    type: 'date',
    label: { en: 'Tax date', cs: 'Datum zdanitelného plnění' },
    helpText: { en: 'The booking date, if left empty.', cs: 'Prázdné znamená datum zaúčtování.' },
  },
  {
    name: 'amount',
    type: 'decimal',
    label: { en: 'Amount credited by the bank', cs: 'Částka připsaná bankou' },
    helpText: {
      en: "In the account's currency. Only for a payment in a foreign one.",
      cs: 'Jen u platby v cizí měně: částka v měně účtu.',
    },
  },
]

export function registrarCredit(settings: BillingSettings): Processor {
  async function settleClaims(db: Db, steps: (Claim | ProcessorResult)[]): Promise<ProcessorResult[]> {
    const claims = steps.filter((step) => 'handle' in step)
    const settlements = await settle(db, claims, settings)
    await countPayers(
      db,
      claims.filter((each) => settlements.get(each)?.settled),
      1,
    )
    return steps.map((step) => {
      if (!('handle' in step)) return step
      const settlement = present(settlements.get(step))
      if (!settlement.settled) return hold(settlement.code, settlement.message)
      return accept({ message: [step.handle, ...settlement.invoiceNumbers].join(', ') })
    })
  }

  return defineProcessor({
    name: 'registrar-credit',
    defaultObjective: 'Registrar payment',
    assignmentFields: FIELDS,

    async processPayments(payments, { db }) {
      const candidatesFor = await loadRegistrarMatcher(db)
      const wasUndone = await undoneCredits(db, payments)
      const steps = payments.map((payment) => {
        const candidates = candidatesFor(payment)
        const allowed = candidates.filter(({ id }) => !wasUndone(payment.id, id))
        if (allowed.length > 0 || candidates.length === 0) return claimForOne(payment, allowed)
        return hold(
          'UNDONE_BEFORE',
          `Staff took it back from ${candidates.map(({ handle }) => handle).join(' and ')}`,
        )
      })
      return settleClaims(db, steps)
    },

    async undoPayment({ id, round, counterpartyAccount: account }, reason, { db }) {
      await countPayers(db, [{ account, registrarId: await reversePayment(db, { id, round }, reason) }], -1)
    },

    async assignPayment(payment, clientId, values, { db }) {
      const registrar = await db.registrar.findUnique({
        where: { handle: clientId.toUpperCase() },
        select: PAYER,
      })
      if (!registrar) return hold('UNKNOWN_REGISTRAR', `There is no registrar ${clientId}`, 'clientId')
      return present((await settleClaims(db, [claim(payment, registrar, values)]))[0])
    },
  })
}

function claimForOne(payment: OfferedPayment, candidates: Payer[]): Claim | ProcessorResult {
  const [registrar] = candidates
  if (candidates.length > 1)
    return hold('AMBIGUOUS', `It could be from ${candidates.map(({ handle }) => handle).join(' or ')}`)
  if (registrar) return claim(payment, registrar, {})
  return payment.variableSymbol
    ? decline(`No registrar has the variable symbol ${payment.variableSymbol}`, 'UNKNOWN_SYMBOL')
    : decline('It has no variable symbol, and its message fits no registrar’s pattern', 'NO_SYMBOL')
}

function claim(payment: OfferedPayment, registrar: Payer, values: AssignmentValues): Claim | ProcessorResult {
  const { id, round, account } = payment
  if (payment.amount.minor <= 0n) return decline('Only money that came in can be credited', 'NOT_INCOMING')
  if (!account.zone) return decline(`The account ${account.number} belongs to no zone`, 'NO_ZONE')
  const { taxDate = payment.date } = values
  if (taxDate > payment.date && taxDate > today())
    return hold('INVALID', 'The tax date is in the future', 'taxDate')

  const minor = creditedAmount(payment, values.amount)
  if (typeof minor !== 'bigint') return minor
  const amount = { minor, currency: account.currency }
  return {
    payment: { id, round },
    registrarId: registrar.id,
    handle: registrar.handle,
    account: payment.counterpartyAccount,
    zoneId: account.zone.id,
    amount,
    taxDate,
  }
}

function creditedAmount(
  { amount, account }: OfferedPayment,
  entered: string | undefined,
): bigint | ProcessorResult {
  const foreign = amount.currency !== account.currency
  if (entered === undefined) {
    if (!foreign) return amount.minor
    const message = `It is in ${amount.currency}, so the amount that the bank credited in ${account.currency} is needed`
    return hold('CURRENCY_MISMATCH', message, 'amount')
  }
  const minor = parseDecimal(entered, minorDigits(account.currency))
  if (minor === null || minor <= 0n)
    return hold('INVALID', `Expected a positive amount of ${account.currency}`, 'amount')
  return foreign || minor === amount.minor
    ? minor
    : hold('INVALID', "It is already in the account's currency", 'amount')
}
