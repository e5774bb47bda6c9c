import { PrismaPg } from '@prisma/adapter-pg'
import type pg from 'pg'
import { PrismaClient } from './generated/prisma/client.ts'
import { createPool } from './pool.ts'
import { lendPool } from './prepared.ts'

export function connect(connection: pg.PoolConfig): { db: PrismaClient; pool: pg.Pool } {
  const pool = createPool(connection)
  const db = new PrismaClient({
    adapter: new PrismaPg(pool),
    // Imports are single transactions of any length; what can hang has a limit of its own.
    transactionOptions: { maxWait: 60_000, timeout: 6 * 3_600_000 },
  })
  lendPool(db, pool)
  return { db, pool }
}
