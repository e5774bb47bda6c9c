import type { CalendarDate } from '../../platform/calendar.ts'
import type { StatementImport } from '../../platform/database.ts'
import { decimalOf } from '../../platform/money.ts'
import { minorUnitsOf, paymentsOf } from '../../statements/entry.ts'
import type { KeyedBooking } from './keyed-booking.ts'

/** All of a file's entries on one account in one currency, new or not. */
export type AccountTotal<Amount = string> = {
  account: string
  currency: string
  from: CalendarDate
  to: CalendarDate
  entries: number
  credits: Amount
  debits: Amount
}

export const totalsOf = ({ totals }: Pick<StatementImport, 'totals'>): AccountTotal[] =>
  totals as AccountTotal[]

export class Totals {
  readonly #totals = new Map<string, AccountTotal<bigint>>()

  add(booking: KeyedBooking): void {
    const { account, currency, line } = booking
    const { date } = booking.whole
    const key = account.id + currency
    const total = this.#totals.get(key) ?? {
      account: account.number,
      currency,
      from: date,
      to: date,
      entries: 0,
      credits: 0n,
      debits: 0n,
    }
    this.#totals.set(key, total)
    if (date < total.from) total.from = date
    if (date > total.to) total.to = date
    for (const { amount } of paymentsOf(booking)) {
      const minor = minorUnitsOf(amount, currency, line)
      total.entries++
      if (minor > 0n) total.credits += minor
      else total.debits -= minor
    }
  }

  list(): AccountTotal[] {
    return [...this.#totals.values()].map(({ credits, debits, ...total }) => ({
      ...total,
      credits: decimalOf({ minor: credits, currency: total.currency }),
      debits: decimalOf({ minor: debits, currency: total.currency }),
    }))
  }
}
