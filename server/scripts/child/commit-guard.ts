import type pg from 'pg'
import type { Db } from '../../platform/database.ts'

/** SQL that follows a `ROLLBACK` in the same string starts a transaction that no guard sees. This way it cannot write. */
export const readOnlyUnlessAsked = (client: pg.ClientBase): Promise<unknown> =>
  client.query('SET default_transaction_read_only = on')

/**
 * Makes a `COMMIT` fail, and so roll back, until `allowCommit`. PostgreSQL reads a held cursor to its end when it
 * commits, and this one cannot be read.
 */
export async function forbidCommit(db: Db): Promise<void> {
  await db.$executeRaw`DECLARE commit_guard CURSOR WITH HOLD FOR SELECT (random() || ' is no commit')::int`
}

export async function allowCommit(db: Db): Promise<void> {
  await db.$executeRaw`CLOSE commit_guard`
}

/** Throws when the transaction has ended, after which each statement would commit by itself. */
export async function requireTransaction(db: Db): Promise<void> {
  // An aborted transaction refuses the question, and all else too.
  const open = await db.$executeRaw`SELECT FROM pg_cursors WHERE name = 'commit_guard'`.catch(() => 1)
  if (!open) throw new Error("A script may not end the run's transaction with COMMIT or ROLLBACK")
}
