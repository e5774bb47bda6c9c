import type pg from 'pg'
import { connect } from './connect.ts'
import type { Db } from './database.ts'
import { migrate } from './migrate.ts'
import { messageOf, refuse } from './refusal.ts'
import type { Settings } from './settings.ts'

export interface Database {
  db: Db
  /** For the processes of scripts. */
  url: string
  /** For graphile-worker, which wants connections of its own. */
  connection: pg.PoolConfig
  close(): Promise<void>
  /** For a process about to exit: waits for no query. */
  abandon(): Promise<void>
}

type Location = Pick<Settings, 'databaseUrl' | 'dataFolder'>

/** The server of `DATABASE_URL`, or the embedded one, which runs until all have left it. */
export async function reachServer(
  settings: Location,
): Promise<{ url: string; connection: pg.PoolConfig; leave: () => Promise<void> }> {
  const server = settings.databaseUrl
    ? { url: settings.databaseUrl, leave: async () => {} }
    : await (await import('./embedded/join.ts')).joinEmbedded(settings.dataFolder)
  const connection = { connectionString: server.url, connectionTimeoutMillis: 10_000, keepAlive: true }
  return { ...server, connection }
}

export const firstConnection = (pool: pg.Pool): Promise<pg.PoolClient> =>
  pool
    .connect()
    .catch((error: unknown) =>
      refuse('DATABASE_UNAVAILABLE', `Cannot connect to the database: ${messageOf(error)}`),
    )

/** Connects to `DATABASE_URL` or the embedded server, and brings the tables up to date. */
export async function openDatabase(
  settings: Location & { statementSeconds?: number },
  beforeMigrating?: (client: pg.ClientBase) => Promise<void>,
): Promise<Database> {
  const { connection, ...server } = await reachServer(settings)
  const { db, pool } = connect({ ...connection, statement_timeout: 1000 * (settings.statementSeconds ?? 0) })
  const close = async (): Promise<void> => {
    await db.$disconnect()
    await pool.end()
    await server.leave()
  }

  try {
    const client = await firstConnection(pool)
    try {
      await client.query('SET statement_timeout = 0')
      await beforeMigrating?.(client)
      await migrate(client, connection)
    } finally {
      client.release(true)
    }
  } catch (error) {
    await close()
    throw error
  }
  return { db, url: server.url, connection, close, abandon: server.leave }
}
