import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type pg from 'pg'
import { from as copyFrom } from 'pg-copy-streams'
import { isEmptyDatabase } from '../empty-database.ts'
import { migrateJobs } from '../jobs.ts'
import { appliedMigrations, applyMigrations, conflictWithShipped, lockMigrations } from '../migrate.ts'
import { refuse } from '../refusal.ts'
import { watched, type SourceFile } from '../source-file.ts'
import { dropTablesAndTypes, listSequences, listTables, lockTables, quoted, type Table } from './catalogue.ts'
import { COPY_SETTINGS, type Manifest } from './format.ts'
import { replaceJobs } from './pending-jobs.ts'
import { BackupReader, refuseDamaged } from './reader.ts'
import { suspendTriggersAndKeys } from './suspend.ts'

export interface Restored {
  /** What was restored, which leaves out `skipped`. */
  manifest: Manifest
  /** Tables that no migration makes. */
  skipped: string[]
}

/** Fills an empty database, whole or not at all. Afterwards `client` is only fit to be closed, which undoes a failure. */
export async function restoreBackup(
  client: pg.ClientBase,
  connection: pg.PoolConfig,
  file: SourceFile,
  onProgress: (label: string, share: number) => void = () => {},
): Promise<Restored> {
  const reader = new BackupReader(watched(file, (share) => onProgress('Loading rows', share)))
  const manifest = await reader.manifest()
  const conflict = conflictWithShipped(manifest.migrations)
  if (conflict)
    refuse('INCOMPATIBLE_BACKUP', `Cannot restore this backup of regdesk ${manifest.release}: ${conflict}`)

  // Asked before any lock, so that a mistaken command does not hold up a database in use.
  await requireEmpty(client)
  await lockMigrations(client)
  await migrateJobs(connection)
  await makeTablesOf(client, manifest)

  const tables = await beginAlone(client)
  const resume = await suspendTriggersAndKeys(client)
  await client.query(`TRUNCATE ${quoted(tables.map(({ name }) => name))}`)
  const skipped = await loadRows(client, reader, manifest, tables)
  await replaceJobs(client, (table) => copyIn(client, table, reader, manifest.jobs))
  await reader.end()
  await setSequences(client, manifest)
  onProgress('Building indexes and checking keys', 1)
  await resume()
  await applyMigrations(client)
  await client.query(`ANALYZE ${quoted((await listTables(client)).map(({ name }) => name))}; COMMIT`)
  return {
    manifest: { ...manifest, tables: manifest.tables.filter(({ name }) => !skipped.includes(name)) },
    skipped,
  }
}

async function requireEmpty(client: pg.ClientBase): Promise<void> {
  if (await isEmptyDatabase(client)) return
  refuse('NOT_EMPTY', 'This database holds data. Point DATABASE_URL or REGDESK_DATA at an empty one')
}

async function beginAlone(client: pg.ClientBase): Promise<Table[]> {
  await client.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${COPY_SETTINGS}; SET CONSTRAINTS ALL IMMEDIATE`)
  const tables = await lockTables(client, 'ACCESS EXCLUSIVE')
  await requireEmpty(client)
  return tables
}

/**
 * Gives the database just the backup's migrations, and leaves it as empty as it was. This commits by itself, because
 * PostgreSQL refuses a row with an enum's value that its own transaction has added.
 */
async function makeTablesOf(client: pg.ClientBase, { migrations }: Manifest): Promise<void> {
  const wanted = migrations.map(({ name }) => name)
  await beginAlone(client)
  const applied = await appliedMigrations(client)
  const conflict = conflictWithShipped(applied)
  if (conflict) refuse('MIGRATION_FAILED', `Cannot migrate the database: ${conflict}`)
  if (applied.some(({ name }) => !wanted.includes(name))) await dropTablesAndTypes(client)
  await applyMigrations(client, wanted)
  await client.query('COMMIT')
}

/** A name from the file reaches SQL only when the catalogue has it. Returns the tables that it lacks. */
async function loadRows(
  client: pg.ClientBase,
  reader: BackupReader,
  manifest: Manifest,
  tables: Table[],
): Promise<string[]> {
  const skipped = []
  for (const { name, columns, rows } of manifest.tables) {
    const table = tables.find((known) => known.name === name)
    if (!table) {
      skipped.push(name)
      await reader.skip(rows)
      continue
    }
    const unknown = columns.find((column) => !table.columns.includes(column))
    if (unknown !== undefined)
      refuse('UNKNOWN_COLUMN', `No migration makes the column ${JSON.stringify(unknown)} of ${name}`)
    await copyIn(client, `${quoted([name])} (${quoted(columns)})`, reader, rows)
  }
  return skipped
}

async function copyIn(
  client: pg.ClientBase,
  target: string,
  reader: BackupReader,
  rows: number,
): Promise<void> {
  const copy = client.query(copyFrom(`COPY ${target} FROM STDIN`))
  await pipeline(Readable.from(reader.lines(rows)), copy)
  if (copy.rowCount !== rows) refuseDamaged(`${target} has ${copy.rowCount} rows, not ${rows}`)
}

async function setSequences(client: pg.ClientBase, { sequences }: Manifest): Promise<void> {
  const known = await listSequences(client)
  for (const { name, lastValue, isCalled } of sequences.filter(({ name }) => known.includes(name))) {
    // A rollback takes `setval` back only after a restart in the same transaction.
    await client.query(`ALTER SEQUENCE ${quoted([name])} RESTART`)
    await client.query('SELECT setval($1, $2, $3)', [quoted([name]), lastValue, isCalled])
  }
}
