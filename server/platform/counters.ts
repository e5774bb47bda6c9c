import { createHash } from 'node:crypto'
import type { Db } from './database.ts'

/** So many tries within so many minutes of the first. All processes share the count. */
export interface Allowance {
  /** What is counted. It is stored as a hash, so it may hold an address. */
  of: string
  most: number
  minutes: number
}

export const counterKey = ({ of }: Allowance): string => createHash('sha256').update(of).digest('hex')

/** Counts a try against each in turn. The first that is spent ends that, and makes the answer false. */
export async function spend(db: Db, ...allowances: Allowance[]): Promise<boolean> {
  await db.$executeRaw`
    DELETE FROM counters WHERE key IN (SELECT key FROM counters WHERE resets_at < now() FOR UPDATE SKIP LOCKED)`
  for (const allowance of allowances) {
    const [{ tries }] = await db.$queryRaw<[{ tries: number }]>`
      INSERT INTO counters AS counter (key, tries, resets_at)
      VALUES (${counterKey(allowance)}, 1, now() + make_interval(mins => ${allowance.minutes}))
      ON CONFLICT (key) DO UPDATE SET tries = counter.tries + 1
      RETURNING tries`
    if (tries > allowance.most) return false
  }
  return true
}
