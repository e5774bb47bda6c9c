import type { Db } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'
import { hashToken } from './secrets.ts'

const WINDOW_MINUTES = 15

// A refused try counts no further, so one address can neither fill the table nor lock an account for all.
const countersOf = (email: string, address: string): { key: string; most: number }[] => [
  { key: hashToken(`address ${address}`), most: 50 },
  { key: hashToken(`pair ${address} ${email}`), most: 5 },
  { key: hashToken(`email ${email}`), most: 100 },
]

/** Counts a try before the password is checked, so that parallel guesses count too. */
export async function countSignIn(db: Db, email: string, address: string): Promise<void> {
  await db.$executeRaw`DELETE FROM sign_in_counters WHERE resets_at < now()`
  for (const { key, most } of countersOf(email, address)) {
    const [{ tries }] = await db.$queryRaw<[{ tries: number }]>`
      INSERT INTO sign_in_counters AS counter (key, tries, resets_at)
      VALUES (${key}, 1, now() + make_interval(mins => ${WINDOW_MINUTES}))
      ON CONFLICT (key) DO UPDATE SET tries = counter.tries + 1
      RETURNING tries`
    if (tries > most) refuse('THROTTLED', `Too many failed sign-ins. Try again in ${WINDOW_MINUTES} minutes`)
  }
}

/** A right password wipes the slate for this user at this address, and is not held against either. */
export async function forgiveSignIn(db: Db, email: string, address: string): Promise<void> {
  const [forAddress = '', pair, forEmail = ''] = countersOf(email, address).map(({ key }) => key)
  await db.signInCounter.deleteMany({ where: { key: pair } })
  await db.signInCounter.updateMany({
    where: { key: { in: [forAddress, forEmail] } },
    data: { tries: { decrement: 1 } },
  })
}
