import type pg from 'pg'
import { to as copyTo } from 'pg-copy-streams'
import { present } from '../collections.ts'
import { appliedMigrations, lockMigrations } from '../migrate.ts'
import { packageVersion } from '../package-root.ts'
import { listSequences, lockTables, quoted, type Table } from './catalogue.ts'
import { COPY_SETTINGS, FORMAT, rowsIn, SIGNATURE, TRAILER, type Manifest } from './format.ts'
import { PENDING_JOBS } from './pending-jobs.ts'

export interface Snapshot {
  manifest: Manifest
  /** The backup before compression. Reading it to the end ends the transaction. */
  content: AsyncIterable<string | Buffer>
}

/** The database as it is at one moment, while others go on writing. After a failure, `client` is only fit to be closed. */
export async function takeSnapshot(
  client: pg.ClientBase,
  onProgress: (label: string, share: number) => void = () => {},
): Promise<Snapshot> {
  // No migration may come between the moment and the locks, which keep later ones waiting.
  const unlock = await lockMigrations(client)
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${COPY_SETTINGS}`)
  const tables = await lockTables(client, 'ACCESS SHARE')
  await unlock()
  const manifest = await describe(client, tables)

  async function* content(): AsyncGenerator<string | Buffer> {
    yield `${SIGNATURE}${FORMAT}\n${JSON.stringify(manifest)}\n`
    let done = 0
    for (const { name, columns, rows } of manifest.tables) {
      onProgress(name, done / rowsIn(manifest))
      yield* client.query(copyTo(`COPY ${quoted([name])} (${quoted(columns)}) TO STDOUT`))
      done += rows
    }
    yield* client.query(copyTo(`COPY (${PENDING_JOBS}) TO STDOUT`))
    await client.query('COMMIT')
    yield TRAILER
  }
  return { manifest, content: content() }
}

async function describe(client: pg.ClientBase, tables: Table[]): Promise<Manifest> {
  const one = async <Row extends object>(sql: string): Promise<Row> =>
    present((await client.query<Row>(sql)).rows[0])
  const count = async (source: string): Promise<number> =>
    Number((await one<{ count: string }>(`SELECT count(*) FROM ${source}`)).count)

  const manifest: Manifest = {
    release: packageVersion(),
    createdAt: (await one<{ now: Date }>('SELECT now()')).now.toISOString(),
    migrations: await appliedMigrations(client),
    tables: [],
    sequences: [],
    jobs: await count(`(${PENDING_JOBS}) jobs`),
  }
  for (const table of tables) manifest.tables.push({ ...table, rows: await count(quoted([table.name])) })
  // Sequences know no snapshot. Read after it, they are past every id in it.
  for (const name of await listSequences(client)) {
    const state = await one<{ lastValue: string; isCalled: boolean }>(
      `SELECT last_value AS "lastValue", is_called AS "isCalled" FROM ${quoted([name])}`,
    )
    manifest.sequences.push({ name, ...state })
  }
  return manifest
}
