import { z } from 'zod'
import type { EntityType } from '../entities/definition.ts'
import { ENTITIES, ENTITY_TYPES } from '../entities/entities.ts'
import { line, parseInput, text } from '../platform/input.ts'
import { VARIABLE_KINDS } from './vars.ts'

// What a module says of itself. Scripts are run without a type check, so this is where their mistakes are named.

export const WIDGETS = [
  'radio',
  'select',
  'checkboxes',
  'password',
  'textarea',
  'slider',
  'email',
  'url',
] as const

const segment = z.string().regex(/^[\w-]+$/, 'Expected a name of letters, digits, hyphens and underscores')
const count = z.int().min(0).optional()

const variable = z
  .strictObject({
    name: segment,
    kind: z.enum(VARIABLE_KINDS, 'Expected a variable made with vars'),
    label: line().optional(),
    description: text(2000).optional(),
    default: z.json().optional(),
    required: z.boolean().default(true),
    widget: z.enum(WIDGETS).optional(),
    minLength: count,
    maxLength: count,
    regex: z
      .strictObject({ source: z.string(), flags: z.string() }, 'Expected a regular expression')
      .optional(),
    min: z.number().optional(),
    max: z.number().optional(),
    minPrefixLength: count,
    maxPrefixLength: count,
    choices: z
      .array(z.tuple([z.union([z.string(), z.number()]), line()], 'Expected pairs of a value and a label'))
      .min(1)
      .optional(),
    type: z.enum(ENTITY_TYPES.filter((type) => ENTITIES[type].listing)).optional(),
    filter: z.record(z.string(), z.coerce.string()).optional(),
  })
  .superRefine(({ kind, choices, type, filter, widget }, context) => {
    const fault = (option: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [option], message })
    if (/choice/i.test(kind) && !choices) fault('choices', 'Required')
    if (/object/i.test(kind) && !type) fault('type', 'Required')
    if (widget === 'password' && kind !== 'string' && kind !== 'text')
      fault('widget', 'Only text can be a password')
    for (const name of Object.keys(filter ?? {}).filter((name) => type && !filtersOf(type).includes(name)))
      fault(`filter.${name}`, `Expected one of: ${filtersOf(type).join(', ')}`)
  })
  .transform((each) => ({
    ...each,
    label:
      each.label ??
      each.name
        .replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ')
        .toLowerCase()
        .replace(/^./, (first) => first.toUpperCase()),
    required: each.required && each.kind !== 'boolean',
  }))

const filtersOf = (type: EntityType | undefined): string[] =>
  (type && ENTITIES[type].listing?.filters?.map(({ name }) => name)) ?? []

const script = z
  .strictObject({
    name: line().optional(),
    description: text(10_000).optional(),
    vars: z.record(z.string(), variable),
    fieldOrder: z.array(z.string()).default([]),
    commitDefault: z.boolean().default(true),
    timeLimitSeconds: z
      .int()
      .min(1)
      .max(6 * 3600)
      .default(300),
    run: z.literal('function', 'Expected a function'),
  })
  .refine(({ vars, fieldOrder }) => fieldOrder.every((name) => Object.hasOwn(vars, name)), {
    path: ['fieldOrder'],
    error: 'It names a variable that is not declared',
  })

const described = z.object({ name: line().optional(), scripts: z.record(segment, script) })

export type VariableInfo = z.output<typeof variable>

export interface ScriptInfo {
  /** The module's id and the export's name, such as `zones.addZone`. */
  id: string
  moduleId: string
  exportName: string
  file: string
  name: string
  description: string | null
  /** In the order of the form. */
  variables: VariableInfo[]
  commitDefault: boolean
  timeLimitSeconds: number
}

export interface ModuleInfo {
  id: string
  file: string
  name: string
  scripts: ScriptInfo[]
  error: string | null
}

export const isSecret = ({ kind, widget }: VariableInfo): boolean => kind === 'file' || widget === 'password'

export function readDescription(
  { id: moduleId, file }: Pick<ModuleInfo, 'id' | 'file'>,
  given: unknown,
): ModuleInfo {
  const module = parseInput(described, given)
  const scripts = Object.entries(module.scripts).map(
    ([exportName, { name, description, vars, fieldOrder, commitDefault, timeLimitSeconds }]) => ({
      id: `${moduleId}.${exportName}`,
      moduleId,
      exportName,
      file,
      name: name ?? exportName,
      description: description ?? null,
      variables: [...new Set([...fieldOrder, ...Object.keys(vars)])].flatMap((name) => vars[name] ?? []),
      commitDefault,
      timeLimitSeconds,
    }),
  )
  return { id: moduleId, file, name: module.name ?? moduleId, scripts, error: null }
}
