import { present } from '../../platform/collections.ts'
import type { Db } from '../../platform/database.ts'
import { refuse, Refusal } from '../../platform/refusal.ts'
import type { Fields } from './fields.ts'
import { KINDS, type ObjectKey, type ObjectType } from './kinds.ts'
import { readObject } from './read.ts'
import type { ObjectRecord } from './records.ts'
import { toPatches, type Patch } from './references.ts'
import { lockObjects, updateObjects } from './store.ts'

/** The object as it is once nobody else can change it. `db` must be a transaction. */
export async function lockIfStored(db: Db, { type, handle }: ObjectKey): Promise<ObjectRecord | null> {
  await lockObjects(db, type, [handle])
  return readObject(db, type, handle)
}

export const lockObject = async (db: Db, key: ObjectKey): Promise<ObjectRecord> =>
  (await lockIfStored(db, key)) ??
  refuse('NOT_FOUND', `There is no ${key.type} ${key.handle}`, KINDS[key.type].key)

/** Refuses handles that name nothing. */
export async function toPatch(db: Db, type: ObjectType, fields: Fields): Promise<Patch> {
  const patch = present((await toPatches(db, type, [fields]))[0])
  if (patch.dangling.length > 0) throw new Refusal(patch.dangling)
  return patch
}

/** Changes a locked object with no regard for its states, and returns it as it has become. */
export async function changeLocked(
  db: Db,
  { type, handle, id }: ObjectRecord,
  fields: Fields,
): Promise<ObjectRecord> {
  const patch = await toPatch(db, type, { ...fields, [KINDS[type].key]: handle })
  await updateObjects(db, type, [patch], new Map([[handle, id]]))
  return present(await readObject(db, type, handle))
}
