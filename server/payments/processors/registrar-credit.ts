import type { BillingSettings } from '../../billing/settings.ts'
import { settle, type Receipt } from '../../billing/settle.ts'
import { today } from '../../platform/calendar.ts'
import { present } from '../../platform/collections.ts'
import type { Db } from '../../platform/database.ts'
import { minorDigits, parseDecimal } from '../../platform/money.ts'
import { accept, decline, defineProcessor, hold } from '../processor.ts'
import type {
  AssignmentField,
  AssignmentValues,
  OfferedPayment,
  Processor,
  ProcessorResult,
} from '../processor.ts'
import { registrarMatcher, type Payer } from './match-registrar.ts'

type Claim = Receipt & { handle: string }

const PAYER = { id: true, handle: true, variableSymbol: true, messagePattern: true }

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
      en: "Only for a payment in a foreign currency: the amount in the account's.",
      cs: 'Jen u platby v cizí měně: částka v měně účtu.',
    },
  },
]

export function registrarCredit(settings: BillingSettings): Processor {
  async function settleClaims(db: Db, steps: (Claim | ProcessorResult)[]): Promise<ProcessorResult[]> {
    const settlements = await settle(
      db,
      steps.filter((step) => 'handle' in step),
      settings,
    )
    return steps.map((step) => {
      if (!('handle' in step)) return step
      const settlement = present(settlements.get(step))
      if (!settlement.settled) return hold(settlement.code, settlement.message)
      return accept({ message: [step.handle, settlement.invoiceNumber].filter(Boolean).join(', ') })
    })
  }

  return defineProcessor({
    name: 'registrar-credit',
    defaultObjective: 'Registrar payment',
    assignmentFields: FIELDS,

    async processPayments(payments, { db }) {
      const candidatesFor = registrarMatcher(
        await db.registrar.findMany({ select: PAYER, orderBy: { handle: 'asc' } }),
      )
      return settleClaims(
        db,
        payments.map((payment) => claimForOne(payment, candidatesFor(payment))),
      )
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
    : decline('It has no variable symbol, and its message points to no registrar', 'NO_SYMBOL')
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
