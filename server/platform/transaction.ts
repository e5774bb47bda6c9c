import type { Db } from './database.ts'

export interface Actor {
  userId: number | null
  /** Through what the user acts, such as `app`, `cli` or `schedule:Process payments`. */
  via: string
  /** All is then one transaction that may be rolled back, so nothing may have an effect outside it. */
  inScript?: boolean
}

export interface TransactionOptions {
  /** Has no statement time-out, and leaves no change history: its own records are that. A script's run has one all the same. */
  bulk?: boolean
  /** Does the work, returns its result, and keeps nothing. */
  rollBack?: boolean
  /** For a connection whose transactions are read-only unless they ask. */
  readWrite?: boolean
}

class RolledBack<Result> extends Error {
  constructor(readonly result: Result) {
    super('Rolled back on purpose')
  }
}

/** Runs `work` in a transaction whose changes the history trigger puts down to the viewer. */
export async function inTransaction<Call extends { db: Db; viewer: Actor }, Result>(
  call: Call,
  work: (call: Call) => Promise<Result>,
  { bulk = false, rollBack = false, readWrite = false }: TransactionOptions = {},
): Promise<Result> {
  const { userId, via, inScript = false } = call.viewer
  try {
    return await call.db.$transaction(async (db) => {
      if (readWrite) await db.$executeRaw`SET TRANSACTION READ WRITE`
      await db.$executeRaw`
        SELECT set_config('regdesk.actor', ${String(userId ?? '')}, true),
               set_config('regdesk.via', ${via}, true),
               set_config('regdesk.bulk', ${bulk && !inScript ? 'on' : 'off'}, true),
               set_config('regdesk.script', ${inScript ? 'on' : 'off'}, true),
               set_config('regdesk.events', (SELECT coalesce(string_agg(events::text, ''), 'none') FROM webhooks), true)`
      if (bulk) await liftTimeLimit(db)
      // A foreign-key check planned while its table was tiny would scan it for every row of bulk work.
      if (bulk) await db.$executeRaw`DISCARD PLANS`
      const result = await work({ ...call, db })
      if (rollBack) throw new RolledBack(result)
      return result
    })
  } catch (error) {
    if (error instanceof RolledBack) return error.result as Result
    throw error
  }
}

/** For the rest of a transaction that may rightly take long, or wait long for a lock. */
export async function liftTimeLimit(db: Db): Promise<void> {
  await db.$executeRaw`SET LOCAL statement_timeout = 0`
}
