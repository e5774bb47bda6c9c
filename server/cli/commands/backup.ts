import { statSync } from 'node:fs'
import pg from 'pg'
import { draftBackup } from '../../platform/backup/draft.ts'
import { rowsIn, type Manifest } from '../../platform/backup/format.ts'
import { verifyBackup } from '../../platform/backup/reader.ts'
import { restoreBackup } from '../../platform/backup/restore.ts'
import { takeSnapshot } from '../../platform/backup/snapshot.ts'
import { asRefusal } from '../../platform/as-refusal.ts'
import { isEmptyDatabase } from '../../platform/empty-database.ts'
import { appliedMigrations, migrate } from '../../platform/migrate.ts'
import { refuse } from '../../platform/refusal.ts'
import { naming, openFile, watched } from '../../platform/source-file.ts'
import { withUnmigratedDatabase } from '../operator.ts'
import { printResult, printWarnings, type OutputOptions } from '../output.ts'
import { withProgress } from '../progress.ts'

export async function backup(path: string, options: OutputOptions): Promise<void> {
  const write = draftBackup(path)
  const manifest = await withUnmigratedDatabase(async (client, connection) => {
    // One that holds data is not migrated, so that a new release can save it before upgrading it.
    if (await isEmptyDatabase(client)) {
      printWarnings(path, ['The database is empty. Check DATABASE_URL and REGDESK_DATA'])
      await migrate(client, connection)
    }
    if ((await appliedMigrations(client)).length === 0)
      refuse('NOT_OURS', 'This database is not regdesk’s. Check DATABASE_URL')
    return withProgress(async (onProgress) => {
      const { manifest, content } = await takeSnapshot(client, onProgress)
      await write(content)
      return manifest
    })
  })
  const summary = { ...summarise(manifest), bytes: statSync(path).size }
  printResult(options, summary, `Saved ${summary.rows} rows and ${summary.jobs} waiting jobs in ${path}`)
}

export async function restore(path: string, options: OutputOptions): Promise<void> {
  const file = await openFile(path)
  const { manifest, skipped } = await withProgress(async (onProgress) => {
    await verifyBackup(watched(file, (share) => onProgress('Checking the file', share))).catch(naming(file))
    return withUnmigratedDatabase((client, connection) =>
      restoreBackup(client, connection, file, onProgress).catch(refuseAsDatabaseDid),
    )
  })
  printWarnings(
    file.name,
    skipped.map((name) => `No migration makes the table ${JSON.stringify(name)}, so it was left out`),
  )
  const summary = summarise(manifest)
  printResult(
    options,
    summary,
    `Restored ${summary.rows} rows and ${summary.jobs} waiting jobs, as they were at ${summary.createdAt}`,
  )
}

function refuseAsDatabaseDid(error: unknown): never {
  if (asRefusal(error) || !(error instanceof pg.DatabaseError)) throw error
  refuse('RESTORE_FAILED', `Nothing was restored: ${error.message}`)
}

const summarise = (
  manifest: Manifest,
): Pick<Manifest, 'release' | 'createdAt' | 'jobs'> & { tables: number; rows: number } => ({
  release: manifest.release,
  createdAt: manifest.createdAt,
  tables: manifest.tables.length,
  rows: rowsIn(manifest),
  jobs: manifest.jobs,
})
