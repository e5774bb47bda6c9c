import { createHash } from 'node:crypto'
import { can } from '../access/viewer.ts'
import { fromDateColumn } from '../platform/calendar.ts'
import type { Choice, EntityCall, Field, Value } from './definition.ts'
import { ENTITIES, type Found } from './entities.ts'

// The one place that decides which fields a viewer sees and may change. Lists, exports and history go by it too.

export const isPublicIn = ({ isPublic }: Field<unknown>, row: unknown): boolean =>
  typeof isPublic === 'function' ? isPublic(row) : Boolean(isPublic)

export function visibleFields(call: EntityCall, { type, paths, row }: Found): Field<unknown>[] {
  const { viewer } = call
  const mayRead = can(viewer, 'read', paths)
  const isAdmin = mayRead && can(viewer, 'update', paths)
  return ENTITIES[type].fields.filter(
    (field) => field.isShown?.(call, row) ?? (field.admin ? isAdmin : mayRead || isPublicIn(field, row)),
  )
}

/** Whether the viewer may set the field in that record, or with null in a new one. */
export function isEditable(
  { viewer }: EntityCall,
  { edit, needs, required }: Field<unknown>,
  record: Found | null,
): boolean {
  if (record?.isDeleted || edit === 'never' || edit === (record ? 'once' : 'later')) return false
  // What a new record cannot do without is left to the function that creates it.
  if (!record) return Boolean(required) || !needs || can(viewer, ...needs)
  return can(viewer, 'update', record.paths) && (!needs || can(viewer, ...needs))
}

export const canDelete = ({ viewer }: EntityCall, { type, paths, isDeleted }: Found): boolean =>
  !isDeleted &&
  ENTITIES[type].remove !== undefined &&
  can(viewer, 'delete', ENTITIES[type].deletedUnder ?? paths)

export const isMany = (field: Field<unknown>): boolean => field.type === 'flags' || Boolean(field.multiple)

export function readField(field: Field<unknown>, row: unknown): { value: Value; links: Choice[] } {
  const read =
    field.type === 'sub'
      ? null
      : field.read
        ? field.read(row)
        : (Reflect.get(row as object, field.name) as Value | Date)
  if (field.type !== 'entity_link')
    return {
      value: read instanceof Date ? fromDateColumn(read) : ((read ?? (isMany(field) ? [] : null)) as Value),
      links: [],
    }
  const links = [(read ?? []) as Choice | Choice[]].flat()
  return { value: field.multiple ? links.map(({ value }) => value) : (links[0]?.value ?? null), links }
}

/** It changes with what this viewer sees, so it tells nothing of a change to a hidden field. */
export function versionOf(call: EntityCall, record: Found): string {
  const values = visibleFields(call, record).map((field) => [field.name, readField(field, record.row).value])
  return createHash('sha256').update(JSON.stringify(values)).digest('base64url').slice(0, 22)
}
