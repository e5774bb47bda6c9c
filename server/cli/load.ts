import { isDeepStrictEqual } from 'node:util'
import type { Call } from '../access/viewer.ts'
import { vatRateLines } from '../billing/vat-rates.ts'
import { bankAccountLines } from '../payments/bank-accounts.ts'
import type { Loadable } from '../platform/loadable.ts'
import { messageOf, refuse, Refusal, type Problem } from '../platform/refusal.ts'
import type { SourceFile } from '../platform/source-file.ts'
import { openText } from '../platform/text/encoding.ts'
import { linesOf } from '../platform/text/lines.ts'
import { inTransaction } from '../platform/transaction.ts'
import { registrarLines } from '../registry/registrars.ts'
import { zoneLines } from '../registry/zones.ts'
import { naming } from '../statements/read.ts'

// Loaded in this order, so that a line may refer to a later one.
const KINDS: Loadable<Call>[] = [zoneLines, vatRateLines, bankAccountLines, registrarLines]

export type LoadTally = Record<'created' | 'updated' | 'unchanged', number>

interface LoadLine {
  place: string
  text: string
}

/** Loads JSON Lines files as one: whole, or not at all with every bad line named. */
export async function loadFiles(call: Call, files: readonly SourceFile[]): Promise<LoadTally> {
  const lines: LoadLine[] = []
  for (const file of files) await collectLines(file, lines).catch(naming(file))

  const problems = new Map<LoadLine, Problem[]>()
  const noting =
    (line: LoadLine) =>
    (error: unknown): null => {
      if (!(error instanceof Refusal)) throw error
      const placed = ({ field, message, code }: Problem): Problem => ({
        code,
        field: null,
        message: [line.place, field, message].filter(Boolean).join(': '),
      })
      problems.set(line, error.problems.map(placed))
      return null
    }
  const records = lines.flatMap((line) => {
    try {
      return [{ line, ...parseLine(line.text) }]
    } catch (error) {
      return noting(line)(error) ?? []
    }
  })
  records.sort((a, b) => KINDS.indexOf(a.loadable) - KINDS.indexOf(b.loadable))

  return inTransaction(call, async (call) => {
    // In the order that settlement locks them, and not the file's, or the two could deadlock.
    await call.db.$executeRaw`SELECT FROM registrars ORDER BY id FOR NO KEY UPDATE`
    const tally = { created: 0, updated: 0, unchanged: 0 }
    for (const { line, loadable, fields } of records) {
      const outcome = await save(call, loadable, fields).catch(noting(line))
      if (outcome) tally[outcome]++
    }
    if (problems.size > 0) throw new Refusal(lines.flatMap((line) => problems.get(line) ?? []))
    return tally
  })
}

async function collectLines(file: SourceFile, into: LoadLine[]): Promise<void> {
  if (file.size === 0) refuse('UNREADABLE', 'The file is empty')
  const read = await openText(file)
  for await (const { number, text } of linesOf(read())) {
    if (text.trim()) into.push({ place: `${file.name}, line ${number}`, text: text.trim() })
  }
}

function parseLine(text: string): { loadable: Loadable<Call>; fields: Record<string, unknown> } {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    refuse('INVALID', `Not JSON (${messageOf(error)})`)
  }
  if (typeof value !== 'object' || !value || Array.isArray(value))
    refuse('INVALID', 'Expected one JSON object')
  const { kind, ...fields } = value as Record<string, unknown>
  const loadable = KINDS.find((each) => each.kind.toLowerCase() === String(kind).trim().toLowerCase())
  return {
    fields,
    loadable:
      loadable ?? refuse('INVALID', `Expected one of ${KINDS.map((each) => each.kind).join(', ')}`, 'kind'),
  }
}

async function save(
  call: Call,
  loadable: Loadable<Call>,
  fields: Record<string, unknown>,
): Promise<keyof LoadTally> {
  const before = await loadable.find(call, fields)
  if (!before) {
    await loadable.create(call, fields)
    return 'created'
  }
  await loadable.update(call, fields)
  return isDeepStrictEqual(before, await loadable.find(call, fields)) ? 'unchanged' : 'updated'
}
