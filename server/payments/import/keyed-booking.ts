import type { BankAccount } from '../../platform/database.ts'
import { minorUnitsOf, type Booking } from '../../statements/entry.ts'
import { fingerprintOf } from './fingerprint.ts'
import type { Occurrences } from './occurrences.ts'

/** A booking with all it takes to tell whether it is already stored. */
export interface KeyedBooking extends Booking {
  account: BankAccount
  currency: string
  fingerprint: string
  occurrence: number
}

export function keyBooking(
  { line, whole, parts }: Booking,
  account: BankAccount,
  seen: Occurrences,
): KeyedBooking {
  const currency = whole.currency ?? account.currency
  const fingerprint = fingerprintOf(whole, account.id, {
    minor: minorUnitsOf(whole.amount, currency, line),
    currency,
  })
  return { line, whole, parts, account, currency, fingerprint, occurrence: seen.add(fingerprint) }
}
