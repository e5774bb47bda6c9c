import { networkOf } from '../platform/addresses.ts'
import { counterKey, spend, type Allowance } from '../platform/counters.ts'
import type { Db } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'

const minutes = 15

// A refused try counts no further, so one address can neither fill the table nor lock an account for all.
const allowancesOf = (email: string, address: string): Allowance[] => [
  { of: `address ${networkOf(address)}`, most: 50, minutes },
  { of: `pair ${networkOf(address)} ${email}`, most: 5, minutes },
  { of: `email ${email}`, most: 100, minutes },
]

/** Counts a try before the password is checked, so that parallel guesses count too. */
export async function countSignIn(db: Db, email: string, address: string): Promise<void> {
  if (!(await spend(db, ...allowancesOf(email, address))))
    refuse('THROTTLED', `Too many failed sign-ins. Try again in ${minutes} minutes`)
}

/** A right password wipes the slate for this user at this address, and is not held against either. */
export async function forgiveSignIn(db: Db, email: string, address: string): Promise<void> {
  const [forAddress = '', pair, forEmail = ''] = allowancesOf(email, address).map(counterKey)
  await db.counter.deleteMany({ where: { key: pair } })
  await db.counter.updateMany({
    where: { key: { in: [forAddress, forEmail] } },
    data: { tries: { decrement: 1 } },
  })
}
