import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { authorise, type Call } from '../../access/viewer.ts'
import { type Db, type ObjectState, Prisma } from '../../platform/database.ts'
import { parseInput } from '../../platform/input.ts'
import { refuse } from '../../platform/refusal.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { authoriseOnSome, objectPaths } from '../ownership.ts'
import { EDITABLE, KEYS, stateList, type Fields } from './fields.ts'
import { KINDS, REGISTRATIONS, type ObjectKey, type ObjectType } from './kinds.ts'
import { authoriseLinks } from './links.ts'
import { changeLocked, lockObject } from './lock.ts'
import { voidPasswords } from './passwords.ts'
import type { ObjectRecord } from './records.ts'
import { refuseProhibited, statesFor } from './states.ts'
import { vet } from './vet.ts'

/** Splits a mutation's input into the object that it names and the rest. */
export function parseAbout<Shape extends z.ZodRawShape>(
  type: ObjectType,
  shape: Shape,
  input: unknown,
): [ObjectKey, z.output<z.ZodObject<Shape>>] {
  const { [KINDS[type].key]: handle, ...rest }: Fields = parseInput(
    z.strictObject({ ...KEYS[type], ...shape }),
    input,
  )
  return [{ type, handle: String(handle) }, rest as z.output<z.ZodObject<Shape>>]
}

/** Changes the fields given. Only what comes out different is held against the prohibitions and vetted. */
export async function updateObject(call: Call, type: ObjectType, input: unknown): Promise<ObjectRecord> {
  authoriseOnSome(call.viewer, 'update', type)
  const [key, fields]: [ObjectKey, Fields] = parseAbout(type, EDITABLE[type], input)
  return inTransaction(call, async ({ db, viewer }) => {
    const before = await lockObject(db, key)
    authorise(viewer, 'update', objectPaths(before))
    await authoriseLinks({ db, viewer }, fields)
    const after = await changeLocked(db, before, fields)
    const changed = Object.keys(fields).filter(
      (field) => !isDeepStrictEqual(valueOf(before, field), valueOf(after, field)),
    )
    vet(Object.fromEntries(changed.map((field) => [field, fields[field]])))
    for (const field of changed) {
      if (fields[field] === null && ['registrant', 'expires'].includes(field))
        refuse('INVALID', 'Required', field)
      if (field === 'expires') authorise(viewer, 'update', REGISTRATIONS)
      refuseProhibited(before.stored, field === 'expires' ? 'renewal' : 'update')
    }
    if (changed.includes('registrant')) refuseProhibited(before.stored, 'change of holder')
    // Passwords were mailed to these, and some may no longer answer for the object.
    if (changed.some((field) => ['registrant', 'admins', 'techContacts', 'email'].includes(field)))
      await voidPasswords(db, before)
    return after
  })
}

/** A field as an input would give it: linked objects by their handles. */
export function valueOf(record: object, field: string): unknown {
  const plain = (value: unknown): unknown =>
    typeof value === 'object' && value && 'handle' in value ? value.handle : value
  const value: unknown = Reflect.get(record, field)
  return field === 'admins' && Array.isArray(value) ? value.map(plain).sort() : plain(value)
}

/** No state stands in the way of this, or none could ever be lifted. */
export async function setStates(call: Call, type: ObjectType, input: unknown): Promise<ObjectRecord> {
  authorise(call.viewer, 'update', 'registry.states')
  const list = stateList(type).nullish()
  const [key, { add, remove }] = parseAbout(type, { add: list, remove: list }, input)
  const torn = add?.find((state) => remove?.includes(state))
  if (torn) refuse('INVALID', `${torn} cannot be both added and removed`, 'remove')
  return inTransaction(call, async ({ db }) => changeStates(db, await lockObject(db, key), { add, remove }))
}

export function changeStates(
  db: Db,
  locked: ObjectRecord,
  { add, remove }: Partial<Record<'add' | 'remove', readonly ObjectState[] | null>>,
): Promise<ObjectRecord> {
  const states = statesFor(locked.type).filter(
    (state) => add?.includes(state) || (locked.stored.includes(state) && !remove?.includes(state)),
  )
  return changeLocked(db, locked, { states })
}

export async function deleteObject(call: Call, type: ObjectType, input: unknown): Promise<void> {
  authoriseOnSome(call.viewer, 'delete', type)
  const [key] = parseAbout(type, {}, input)
  const table = Prisma.raw(KINDS[type].table)
  await inTransaction(call, async ({ db }) => {
    // The strongest lock also waits for a link that is being made.
    await db.$executeRaw`SELECT FROM ${table} WHERE ${Prisma.raw(KINDS[type].key)} = ${key.handle} FOR UPDATE`
    const object = await lockObject(db, key)
    authorise(call.viewer, 'delete', objectPaths(object))
    const { id, stored, derived } = object
    refuseProhibited(stored, 'deletion')
    if (derived.includes('linked')) refuse('LINKED', `Another object still uses the ${type} ${key.handle}`)
    await db.$executeRaw`DELETE FROM ${table} WHERE id = ${id}`
  })
}
