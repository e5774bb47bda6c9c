import { z } from 'zod'
import type { EntityCall } from '../entities/definition.ts'
import { ENTITIES, findEntities } from '../entities/entities.ts'
import { openList } from '../entities/list.ts'
import { present } from '../platform/collections.ts'
import type { Prisma } from '../platform/database.ts'
import { parseInput } from '../platform/input.ts'
import { refuse, Refusal, type Problem } from '../platform/refusal.ts'
import { firstBytes, type SourceFile } from '../platform/source-file.ts'
import { isSecret, type ScriptInfo, type VariableInfo } from './description.ts'
import type { Argument } from './protocol.ts'
import { SCRIPT_LIMITS } from './settings.ts'
import { VALUES } from './values.ts'

interface Inputs {
  /** Fit to keep and show: no password, and only the name of a file. */
  shown: Record<string, Prisma.JsonValue>
  arguments: Record<string, Argument>
}

type Checked = [shown: unknown, argument: Argument]

export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0)

export const dataInput = z.record(
  z.string(),
  z.unknown(),
  'Expected an object with a value for each variable',
)

/** The one check for the form, the mutation and the command. A refusal names each bad field, as `data.name`. */
export async function checkInputs(
  call: EntityCall,
  { variables }: ScriptInfo,
  given: unknown,
): Promise<Inputs> {
  const { data } = parseInput(z.object({ data: dataInput }), { data: given ?? {} })
  const problems: Problem[] = Object.keys(data)
    .filter((name) => !variables.some((variable) => variable.name === name))
    .map((name) => ({ code: 'INVALID', field: `data.${name}`, message: 'The script has no such variable' }))
  const inputs: Inputs = { shown: {}, arguments: {} }
  for (const variable of variables) {
    const { name } = variable
    try {
      const [shown, argument] = await check(
        call,
        variable,
        Object.hasOwn(data, name) ? data[name] : undefined,
      )
      inputs.arguments[name] = argument
      if (shown !== undefined) inputs.shown[name] = shown
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      problems.push({ ...present(error.problems[0]), field: `data.${name}` })
    }
  }
  if (problems.length > 0) throw new Refusal(problems)
  return inputs
}

/** What is left out takes the default. What is cleared stays empty. */
async function check(call: EntityCall, variable: VariableInfo, given: unknown): Promise<Checked> {
  const { kind, required } = variable
  const typed = given === undefined ? variable.default : given
  const value = typeof typed === 'string' && !isSecret(variable) && !typed.trim() ? null : typed
  if (isEmpty(value)) {
    if (required) refuse('INVALID', 'Required')
    const empty = kind === 'boolean' ? false : kind.startsWith('multi') ? [] : null
    return [isSecret(variable) ? undefined : empty, { value: empty }]
  }
  if (kind === 'file') return readFile(value)
  const parsed = parseInput(VALUES[kind](variable), value)
  if (kind === 'object' || kind === 'multiObject')
    return pick(call, variable, [parsed as string | string[]].flat())
  return isSecret(variable) ? [undefined, { value: parsed, isSecret: true }] : [parsed, { value: parsed }]
}

async function readFile(value: unknown): Promise<Checked> {
  // JSON has no functions, so only an upload or the command's own file gets past this.
  const file = value as SourceFile
  if (typeof file.bytes !== 'function') refuse('INVALID', 'Expected a file')
  if (file.size > SCRIPT_LIMITS.fileBytes) refuse('LIMIT_EXCEEDED', 'At most 10 MiB')
  const bytes = await firstBytes(file, SCRIPT_LIMITS.fileBytes)
  return [file.name.replace(/\p{C}/gu, ''), { fileName: file.name, base64: bytes.toString('base64') }]
}

/** Only what the user could list, with the variable's filter, can be picked. */
async function pick(
  call: EntityCall,
  { kind, type: declared, filter }: VariableInfo,
  spellings: string[],
): Promise<Checked> {
  const type = present(declared)
  const ids = spellings.map((spelt) => ENTITIES[type].normalise(spelt.replaceAll('\0', ' ')) ?? '')
  const listed = (await (await openList(call, { type, filter, ids })).page(null, ids.length)).map(
    ({ id }) => id,
  )
  const missing = ids.findIndex((id) => !listed.includes(id))
  if (missing >= 0) refuse('NOT_FOUND', `${spellings[missing]} is not among the choices`)
  const records = await findEntities(call, type, [...new Set(ids)])
  const many = kind === 'multiObject'
  return [
    many ? records.map(({ id }) => id) : records[0]?.id,
    { model: type, rowIds: records.map(({ rowId }) => rowId), many },
  ]
}
