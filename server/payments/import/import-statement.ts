import { authorise, type Call } from '../../access/viewer.ts'
import type { Db, StatementImport } from '../../platform/database.ts'
import { refuse } from '../../platform/refusal.ts'
import type { SourceFile } from '../../platform/source-file.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { paymentsOf, tidy } from '../../statements/entry.ts'
import { naming, readStatementFile, type ReadOptions } from '../../statements/read.ts'
import { findStored } from './find-stored.ts'
import { insertPayments } from './insert-payments.ts'
import { keyBooking, type KeyedBooking } from './keyed-booking.ts'
import { Occurrences } from './occurrences.ts'
import { storeOriginal } from './original.ts'
import { ownAccounts } from './own-accounts.ts'

const IMPORT_LOCK = 7_346_002
const BATCH_SIZE = 2000

export interface ImportCall extends Call {
  config: ReadOptions
}

export interface ImportRequest {
  file: SourceFile
  account?: string | null
  acceptUnbalanced?: boolean | null
}

/** Stores what is new in a statement file, all of it or none. */
export async function importStatement(call: ImportCall, request: ImportRequest): Promise<StatementImport> {
  const userId = authorise(call.viewer, 'create', 'payments.imports')
  const { file } = request
  return inTransaction(
    call,
    async ({ db, config }) => {
      // One import at a time, so that each sees all that the others stored.
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${IMPORT_LOCK})`
      const data = { fileName: tidy(file.name) ?? 'statement', size: file.size, format: '', userId }
      const { id } = await db.statementImport.create({ data })
      const outcome = await storeEntries(db, id, request, config)
      await storeOriginal(db, id, file)
      return db.statementImport.update({ where: { id }, data: outcome })
    },
    { bulk: true },
  ).catch(naming(file))
}

type Outcome = Pick<StatementImport, 'format' | 'imported' | 'duplicates' | 'warnings'>

async function storeEntries(
  db: Db,
  importId: number,
  request: ImportRequest,
  options: ReadOptions,
): Promise<Outcome> {
  const outcome: Outcome = { format: '', imported: 0, duplicates: 0, warnings: [] }
  const findAccount = await ownAccounts(db, request.account)
  const seen = new Occurrences()
  const batch: KeyedBooking[] = []

  async function flush(): Promise<void> {
    const bookings = batch.splice(0)
    const stored = await findStored(db, bookings)
    for (const booking of stored.keys()) outcome.duplicates += paymentsOf(booking).length
    outcome.imported += await insertPayments(
      db,
      importId,
      bookings.filter((booking) => !stored.has(booking)),
    )
  }

  for await (const reading of readStatementFile(request.file, options)) {
    if (reading.kind === 'document') outcome.format = reading.format
    if (reading.kind === 'warning') outcome.warnings.push(reading.message)
    if (reading.kind === 'balances' && reading.balances.mismatch) {
      if (!request.acceptUnbalanced) refuse('UNBALANCED', reading.balances.mismatch)
      outcome.warnings.push(reading.balances.mismatch)
    }
    if (reading.kind === 'booking') {
      batch.push(keyBooking(reading.booking, findAccount(reading.booking.whole.account), seen))
      if (batch.length === BATCH_SIZE) await flush()
    }
  }
  await flush()
  return outcome
}
