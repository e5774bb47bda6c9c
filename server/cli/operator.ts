import type pg from 'pg'
import { findViewer, type Call } from '../access/viewer.ts'
import { present } from '../platform/collections.ts'
import { firstConnection, openDatabase, reachServer, type Database } from '../platform/open-database.ts'
import { createPool } from '../platform/pool.ts'
import { readSettings, type Settings } from '../platform/settings.ts'
import type { Config } from './config.ts'
import { loadConfig } from './load-config.ts'

/** Whoever has a shell and the database acts as the system user. */
export interface Operator extends Call {
  config: Config
  settings: Settings
  database: Database
  /** Resolves on Ctrl-C or SIGTERM. Once a command waits on this, it stops by itself. */
  interrupted(): Promise<void>
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Opens the database for `work`, and leaves nothing running however it ends. */
export async function asOperator<Result>(
  work: (operator: Operator) => Promise<Result>,
  // A command has a person waiting, who can end it. Only a server passes the time-out on.
  settings = { ...readSettings(), statementSeconds: 0 },
  beforeMigrating?: Parameters<typeof openDatabase>[1],
): Promise<Result> {
  const config = await loadConfig(settings)
  const opening = openDatabase(settings, beforeMigrating)

  // Dropping the connections rolls back whatever was under way.
  let onSignal = (): void => {
    onSignal = () => {}
    void opening.then((database) => database.abandon()).finally(() => process.exit(130))
  }
  for (const signal of SIGNALS) process.on(signal, () => onSignal())
  const interrupted = (): Promise<void> => new Promise((resolve) => (onSignal = resolve))

  const database = await opening
  try {
    const viewer = present(await findViewer(database.db, { kind: 'SYSTEM' }, 'cli'))
    return await work({ db: database.db, viewer, config, settings, database, interrupted })
  } finally {
    await database.close()
  }
}

/** Gives `work` one connection to the database as it stands, and closes it however it ends. Reads no config. */
export async function withUnmigratedDatabase<Result>(
  work: (client: pg.ClientBase, connection: pg.PoolConfig) => Promise<Result>,
): Promise<Result> {
  const reaching = reachServer(readSettings())
  let exiting: Promise<void> | undefined
  const exit = (): Promise<void> => reaching.then(({ leave }) => leave()).finally(() => process.exit(130))
  for (const signal of SIGNALS) process.on(signal, () => void (exiting ??= exit()))

  const { connection, leave } = await reaching
  const pool = createPool(connection)
  try {
    const client = await firstConnection(pool)
    return await work(client, connection).finally(() => client.release(true))
  } finally {
    // Stopping the embedded server fails the work, which is then no news.
    await exiting
    await pool.end()
    await leave()
  }
}
