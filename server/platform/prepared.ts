import { createHash } from 'node:crypto'
import type pg from 'pg'
import type { Db } from './database.ts'

const pools = new WeakMap<Db, pg.Pool>()

export function lendPool(db: Db, pool: pg.Pool): void {
  pools.set(db, pool)
}

/**
 * A query that each connection plans once. It goes past Prisma, which costs more than a quick query does,
 * except in a transaction, whose connection Prisma holds.
 */
export function prepared<Row extends object>(text: string): (db: Db, ...values: unknown[]) => Promise<Row[]> {
  const name = createHash('sha1').update(text).digest('hex')
  return async (db, ...values) => {
    const pool = pools.get(db)
    return pool
      ? (await pool.query<Row>({ name, text, values })).rows
      : db.$queryRawUnsafe<Row[]>(text, ...values)
  }
}
