import type pg from 'pg'
import { connect } from './connect.ts'
import type { Db } from './database.ts'
import { log } from './log.ts'
import { repeat } from './repeat.ts'

const CHECK_MS = 1000
const MOST_LAG_MS = 5000

export interface Replica {
  /** The replica while it answers and keeps up, and otherwise the primary. */
  db(): Db
  close(): Promise<void>
}

interface Position {
  lsn: string
  at: number
}

export function openReplica(primary: Db, connection: pg.PoolConfig): Replica {
  const { db: replica, pool } = connect(connection)
  /** The replica has all that was written before this moment. */
  let wholeUntil = 0
  let awaited: Position | undefined
  let wasUsed: boolean | undefined
  const isUsed = (): boolean => Date.now() - wholeUntil < MOST_LAG_MS

  async function positionOfPrimary(): Promise<Position> {
    const at = Date.now()
    const [{ lsn }] = await primary.$queryRaw<[Position]>`SELECT pg_current_wal_flush_lsn()::text AS lsn`
    return { lsn, at }
  }

  async function check(): Promise<void> {
    const latest = await positionOfPrimary().catch(() => null)
    // With the primary away nothing is written, so a replica that had kept up keeps lookups going.
    const position = latest ? (awaited ?? latest) : { lsn: '0/0', at: isUsed() ? Date.now() : 0 }
    const [{ reached }] = await replica.$queryRaw<[{ reached: boolean | null }]>`
      SELECT pg_is_in_recovery() AND pg_last_wal_replay_lsn() >= ${position.lsn}::pg_lsn AS reached`
    awaited = reached ? undefined : position
    if (reached) wholeUntil = position.at
  }

  const stopChecking = repeat(CHECK_MS, async () => {
    await check().catch(() => (wholeUntil = 0))
    if (isUsed() && !wasUsed) log.info('Lookups use the replica')
    if (!isUsed() && wasUsed !== false)
      log.warn('The replica is away, behind or no standby, so lookups use the primary')
    wasUsed = isUsed()
  })
  return {
    db: () => (isUsed() ? replica : primary),
    async close() {
      await stopChecking()
      await replica.$disconnect()
      await pool.end()
    },
  }
}
