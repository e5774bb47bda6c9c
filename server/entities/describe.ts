import { can } from '../access/viewer.ts'
import type { Language } from '../platform/language.ts'
import {
  wordIn,
  type Choice,
  type EntityCall,
  type EntityType,
  type Field,
  type FieldType,
  type Shape,
  type Value,
} from './definition.ts'
import { ENTITIES, findEntities, type Found } from './entities.ts'
import { LOADERS } from './loaders.ts'
import { canDelete, isEditable, isMany, isPublicIn, readField, versionOf, visibleFields } from './visible.ts'

// Fields as the app draws them.

export interface ShapeView {
  name: string
  label: string
  type: FieldType
  loader: string | null
  entityType: EntityType | null
}

export interface FieldView extends ShapeView {
  value: Value
  /** All flags, or what the values of a list or link are called. */
  options: Choice[]
  readonly: boolean
  helpText: string | null
  admin: boolean
  isPublic: boolean
  required: boolean
  multiple: boolean
  multiline: boolean
  target?: Target
  fields?: FieldView[]
}

/** Where a group's fields are saved. */
export interface Target {
  type: EntityType
  action: 'create' | 'update'
  id: string | null
  version: string | null
  payload: Record<string, string>
  canDelete: boolean
}

export const describeShape = (
  { name, label, type, loader, entity }: Shape,
  language: Language,
): ShapeView => ({
  name,
  label: wordIn(language, label),
  type: type ?? 'string',
  loader: loader ?? null,
  entityType: entity ?? null,
})

function describeField(
  call: EntityCall,
  field: Field<unknown>,
  record: Found | null,
  language: Language,
): FieldView {
  const { value, links } = record
    ? readField(field, record.row)
    : { value: field.initial ?? (isMany(field) ? [] : null), links: [] }
  const { loader, help } = field
  const labelled = field.flags
    ? Object.entries(field.flags(call, language))
    : loader &&
      [value ?? []]
        .flat()
        .map((each) => [String(each), LOADERS[loader].labelOf(String(each), language)] as const)
  return {
    ...describeShape(field, language),
    value,
    options: labelled?.map(([value, label]) => ({ value, label })) ?? links,
    readonly: !isEditable(call, field, record),
    helpText: help ? wordIn(language, help) : null,
    admin: Boolean(field.admin),
    isPublic: record ? isPublicIn(field, record.row) : field.isPublic === true,
    required: Boolean(field.required),
    multiple: isMany(field),
    multiline: Boolean(field.multiline),
  }
}

/** A section that has nothing in it is left out. */
const withoutEmptySections = (fields: FieldView[]): FieldView[] =>
  fields.filter(({ type }, index) => type !== 'sub' || (fields[index + 1]?.type ?? 'sub') !== 'sub')

export const describeFields = (call: EntityCall, record: Found, language: Language): FieldView[] =>
  withoutEmptySections(
    visibleFields(call, record).map((field) => describeField(call, field, record, language)),
  )

/** The form for a new record; null when the viewer may not make one. */
export function describeBlank(call: EntityCall, type: EntityType, language: Language): FieldView[] | null {
  if (!ENTITIES[type].mayCreate(call)) return null
  const fields = ENTITIES[type].fields.filter(
    (field) => field.type === 'sub' || isEditable(call, field, null),
  )
  return withoutEmptySections(fields.map((field) => describeField(call, field, null, language)))
}

/** For each kind of group a section, a group for each record, and one for adding another. */
export async function describeGroups(
  call: EntityCall,
  record: Found,
  language: Language,
): Promise<FieldView[]> {
  const views: FieldView[] = []
  if (record.isDeleted) return views
  for (const { label, type, ids, payload } of (await ENTITIES[record.type].groups?.(call, record)) ?? []) {
    const heading = describeField(
      call,
      { name: `${type}s`, label, type: 'sub', edit: 'never' },
      null,
      language,
    )
    const group = (part: Found | null, all: FieldView[]): FieldView => {
      const fields = all.filter(({ name }) => !(name in payload))
      const target: Target = {
        type,
        action: part ? 'update' : 'create',
        id: part?.id ?? null,
        version: part && versionOf(call, part),
        payload,
        canDelete: part !== null && canDelete(call, part),
      }
      const readonly = !target.canDelete && fields.every((field) => field.readonly)
      const name = `${type}:${part?.id ?? 'new'}`
      return {
        ...heading,
        name,
        label: wordIn(language, ENTITIES[type].label),
        type: 'group',
        readonly,
        target,
        fields,
      }
    }
    // What is added to a record is its owner's to add.
    const isOwn = can(call.viewer, 'update', record.paths) || ENTITIES[type].restore === undefined
    const blank = isOwn ? describeBlank(call, type, language) : null
    const stored = (await findEntities(call, type, ids)).map((part) =>
      group(part, describeFields(call, part, language)),
    )
    views.push(heading, ...stored, ...(blank ? [group(null, blank)] : []))
  }
  return withoutEmptySections(views)
}
