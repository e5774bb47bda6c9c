import { createHash, randomUUID } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import type pg from 'pg'
import { packagePath } from './package-root.ts'
import { messageOf, refuse } from './refusal.ts'

interface Migration {
  name: string
  sql: string
  checksum: string
}

// Prisma's own lock and table, so that `prisma migrate` agrees with what is applied here.
const PRISMA_LOCK = 72707369
const CREATE_RECORD = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`

/** Applies the missing migrations, all or none. Prisma's engine would have to be downloaded to do it. */
export async function migrate(client: pg.ClientBase, connection: pg.PoolConfig): Promise<void> {
  await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${PRISMA_LOCK})`)
  try {
    const pending = await pendingMigrations(client)
    if (pending.length > 0) await (await import('./jobs.ts')).migrateJobs(connection)
    for (const migration of pending) await apply(client, migration)
    await client.query('COMMIT')
  } catch (error) {
    await client.query('ROLLBACK')
    refuse('MIGRATION_FAILED', `Cannot migrate the database: ${messageOf(error)}`)
  }
}

async function pendingMigrations(client: pg.ClientBase): Promise<Migration[]> {
  await client.query(CREATE_RECORD)
  const { rows } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  )
  const shipped = readMigrations()
  for (const { name, checksum } of rows) {
    const known = shipped.find((migration) => migration.name === name)
    if (!known) throw new Error(`it has migration ${name}, so a newer regdesk has used it`)
    if (known.checksum !== checksum) throw new Error(`migration ${name} has changed since it was applied`)
  }
  return shipped.filter(({ name }) => !rows.some((applied) => applied.name === name))
}

function readMigrations(): Migration[] {
  return readdirSync(packagePath('prisma/migrations'))
    .filter((name) => /^\d+_/.test(name))
    .sort()
    .map((name) => {
      const sql = readFileSync(packagePath('prisma/migrations', name, 'migration.sql'), 'utf8')
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') }
    })
}

async function apply(client: pg.ClientBase, { name, sql, checksum }: Migration): Promise<void> {
  await client.query(sql)
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), checksum, name],
  )
}
