import type { CalendarDate } from '../platform/calendar.ts'
import { formatDecimal, minorDigits } from '../platform/money.ts'
import { SUM_DIGITS, tidy, tidyCurrency, unitsOf, type Booking } from './entry.ts'
import type { StatementItem } from './parser.ts'

/** A statement that states both its balances. */
export interface Balances {
  account: string | null
  currency: string | null
  opening: string
  closing: string
  /** The first and last booking date, where it has entries. */
  from: CalendarDate | null
  to: CalendarDate | null
  /** Says what is wrong, when the entries do not lead from one balance to the other. */
  mismatch: string | null
}

/** Adds up one statement's entries while they stream by. */
export class OpenStatement {
  readonly account: string | null
  readonly currency: string | null
  #sum = 0n
  #from: CalendarDate | null = null
  #to: CalendarDate | null = null

  constructor(header: Omit<Extract<StatementItem, { kind: 'statement' }>, 'kind'>) {
    this.account = tidy(header.account)
    this.currency = tidyCurrency(header.currency, null)
  }

  add({ whole, line }: Booking): void {
    this.#sum += unitsOf(whole.amount, line)
    if (!this.#from || whole.date < this.#from) this.#from = whole.date
    if (!this.#to || whole.date > this.#to) this.#to = whole.date
  }

  /** One balance alone, or two zeros, state nothing. */
  balance(stated: Extract<StatementItem, { kind: 'balances' }>): Balances | null {
    if (!stated.opening || !stated.closing) return null
    const [opening, closing] = [unitsOf(stated.opening, null), unitsOf(stated.closing, null)]
    if (opening === 0n && closing === 0n) return null

    const { account, currency } = this
    const digits = minorDigits(currency)
    const show = (units: bigint): string => formatDecimal(units / 10n ** BigInt(SUM_DIGITS - digits), digits)
    const mismatch =
      opening + this.#sum === closing
        ? null
        : `The statement${account ? ` of ${account}` : ''} does not balance: opening ${show(opening)} plus entries ` +
          `${show(this.#sum)} is ${show(opening + this.#sum)}, but it closes at ${show(closing)}`
    return {
      account,
      currency,
      opening: show(opening),
      closing: show(closing),
      from: this.#from,
      to: this.#to,
      mismatch,
    }
  }
}
