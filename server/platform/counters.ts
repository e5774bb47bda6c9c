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

/** Not for a transaction, which would hold others' counters until its end, and so deadlock with them. */
export async function sweepCounters(db: Db): Promise<void> {
  await db.$executeRaw`
    DELETE FROM counters WHERE key IN (SELECT key FROM counters WHERE resets_at < now() FOR UPDATE SKIP LOCKED)`
}

/** Counts a try. False when it is one too many. */
export async function countTry(db: Db, allowance: Allowance): Promise<boolean> {
  const [{ tries }] = await db.$queryRaw<[{ tries: number }]>`
    INSERT INTO counters AS counter (key, tries, resets_at)
    VALUES (${counterKey(allowance)}, 1, now() + make_interval(mins => ${allowance.minutes}))
    ON CONFLICT (key) DO UPDATE SET
      tries = CASE WHEN counter.resets_at < now() THEN 1 ELSE counter.tries + 1 END,
      resets_at = CASE WHEN counter.resets_at < now() THEN excluded.resets_at ELSE counter.resets_at END
    RETURNING tries`
  return tries <= allowance.most
}

/** Sweeps, and counts a try against each in turn. The first that is spent ends that, and makes the answer false. */
export async function spend(db: Db, ...allowances: Allowance[]): Promise<boolean> {
  await sweepCounters(db)
  for (const allowance of allowances) if (!(await countTry(db, allowance))) return false
  return true
}
