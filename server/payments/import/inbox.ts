import { mkdir, readdir, rename, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { authorise } from '../../access/viewer.ts'
import { asRefusal } from '../../platform/as-refusal.ts'
import type { StatementImport } from '../../platform/database.ts'
import { codeOf, messageOf, refuse, Refusal } from '../../platform/refusal.ts'
import { openFile } from '../../platform/source-file.ts'
import { inTransaction, liftTimeLimit } from '../../platform/transaction.ts'
import { tidy } from '../../statements/entry.ts'
import { importStatement, type ImportCall } from './import-statement.ts'

interface InboxCall extends ImportCall {
  config: ImportCall['config'] & { inbox: { folder: string; quietSeconds: number } }
}

const INBOX_LOCK = 7_346_003
const UNFINISHED_NAME = /^[.~]|\.(part|partial|tmp|crdownload|filepart)$/i

class StillChanging extends Error {}

/** Imports each finished file in the inbox, and moves it to `done` or `refused`. */
export async function importInbox(call: InboxCall): Promise<StatementImport[]> {
  const userId = authorise(call.viewer, 'create', 'payments.imports')
  if (call.viewer.inScript)
    refuse('NOT_IN_SCRIPT', 'A script cannot read the inbox, since no rollback could put its files back')
  const { folder } = call.config.inbox
  const records: StatementImport[] = []
  for (const name of await waitingFiles(folder)) {
    const path = join(folder, name)
    const record = await importWhenQuiet(call, path, { fileName: tidy(name) ?? '', userId }).catch(
      (error: unknown) => {
        if (error instanceof StillChanging) return null
        throw error
      },
    )
    if (!record) continue
    records.push(record)
    // After the commit: a crash in between only means that the file is imported again, which adds nothing.
    await fileAway(path, join(folder, record.refusal ? 'refused' : 'done'), `${record.id}-${name}`)
  }
  return records
}

async function waitingFiles(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) =>
    codeOf(error) === 'ENOENT'
      ? []
      : refuse('INBOX_UNAVAILABLE', `Cannot read the inbox: ${messageOf(error)}`),
  )
  return entries
    .filter((entry) => entry.isFile() && !UNFINISHED_NAME.test(entry.name))
    .map(({ name }) => name)
    .sort()
}

function importWhenQuiet(
  call: InboxCall,
  path: string,
  about: { fileName: string; userId: number },
): Promise<StatementImport> {
  return inTransaction(call, async (call) => {
    await liftTimeLimit(call.db)
    await call.db.$executeRaw`SELECT pg_advisory_xact_lock(${INBOX_LOCK})`
    const before = await stat(path).catch(() => null)
    if (!before || Date.now() - before.mtimeMs < call.config.inbox.quietSeconds * 1000)
      throw new StillChanging()

    const outcome = await openFile(path)
      .then((file) => importStatement(call, { file }))
      .catch((error: unknown) => ({ error }))
    const after = await stat(path).catch(() => null)
    if (after?.size !== before.size || after.mtimeMs !== before.mtimeMs) throw new StillChanging()
    if (!('error' in outcome)) return outcome

    // Even a parser's own crash is a refusal of this file, or it would block those after it for ever.
    const { error } = outcome
    if (!(error instanceof Refusal) && asRefusal(error)) throw error
    return call.db.statementImport.create({
      data: { ...about, size: 0, refusal: tidy(messageOf(error)) ?? 'Unexpected error' },
    })
  })
}

async function fileAway(path: string, folder: string, name: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true })
    await rename(path, join(folder, name))
  } catch (error) {
    if (codeOf(error) !== 'ENOENT')
      refuse('INBOX_UNAVAILABLE', `Cannot move a file out of the inbox: ${messageOf(error)}`)
  }
}
