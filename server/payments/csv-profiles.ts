import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { parseInput, text } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import type { SourceFile } from '../platform/source-file.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseTaken } from '../platform/constraints.ts'
import { csvProfile, type CsvProfile } from '../statements/table/profile.ts'
import { sampleTable, type TableSample } from '../statements/table/sample.ts'

interface ProfilesCall extends Call {
  config: { profiles: readonly CsvProfile[] }
}

const byName = z.object({ name: text() })

/** Those saved in the app, the newest first, because it may have been made to replace an older one. */
export async function savedProfiles({ db }: Call): Promise<CsvProfile[]> {
  const rows = await db.csvProfile.findMany({ orderBy: { id: 'desc' } })
  return rows.map(({ definition }) => definition as CsvProfile)
}

export const allProfiles = async (call: ProfilesCall): Promise<CsvProfile[]> => [
  ...(await savedProfiles(call)),
  ...call.config.profiles,
]

export async function sampleColumns(call: ProfilesCall, file: SourceFile): Promise<TableSample> {
  authorise(call.viewer, 'create', 'payments.profiles')
  return sampleTable(file, await allProfiles(call))
}

export async function createCsvProfile(call: Call, input: unknown): Promise<CsvProfile> {
  authorise(call.viewer, 'create', 'payments.profiles')
  const definition = parseInput(csvProfile, input)
  await inTransaction(call, ({ db }) =>
    db.csvProfile.create({ data: { name: definition.name, definition } }),
  ).catch(refuseTaken('name', 'Another profile has that name'))
  return definition
}

/** Replaces the profile of that name. */
export async function updateCsvProfile(call: Call, input: unknown): Promise<CsvProfile> {
  authorise(call.viewer, 'update', 'payments.profiles')
  const definition = parseInput(csvProfile, input)
  const { name } = definition
  requireOne(
    await inTransaction(call, ({ db }) =>
      db.csvProfile.updateMany({ where: { name }, data: { definition } }),
    ),
  )
  return definition
}

export async function deleteCsvProfile(call: Call, input: unknown): Promise<void> {
  authorise(call.viewer, 'delete', 'payments.profiles')
  const where = parseInput(byName, input)
  requireOne(await inTransaction(call, ({ db }) => db.csvProfile.deleteMany({ where })))
}

function requireOne({ count }: { count: number }): void {
  if (count === 0) refuse('NOT_FOUND', 'There is no such profile', 'name')
}
