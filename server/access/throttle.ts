import { networkOf } from '../platform/addresses.ts'
import { counterKey, spend, type Allowance } from '../platform/counters.ts'
import type { Db } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'

const minutes = 15

/** Runs a check of a password or code, unless too many have failed. It counts first, so parallel guesses count too. */
export async function throttled<Result>(
  db: Db,
  account: string,
  address: string,
  check: () => Promise<Result>,
): Promise<Result> {
  // A refused try counts no further, so one address can neither fill the table nor lock an account for all.
  const allowances: Allowance[] = [
    { of: `address ${networkOf(address)}`, most: 50, minutes },
    { of: `pair ${networkOf(address)} ${account}`, most: 5, minutes },
    { of: `account ${account}`, most: 100, minutes },
  ]
  if (!(await spend(db, ...allowances)))
    refuse('THROTTLED', `Too many failed sign-ins. Try again in ${minutes} minutes`)
  const result = await check()

  // Success wipes the slate for this user at this address, and is not held against either.
  const [forAddress = '', pair, forAccount = ''] = allowances.map(counterKey)
  await db.counter.deleteMany({ where: { key: pair } })
  await db.counter.updateMany({
    where: { key: { in: [forAddress, forAccount] } },
    data: { tries: { decrement: 1 } },
  })
  return result
}
