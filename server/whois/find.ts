import type { Call } from '../access/viewer.ts'
import { asciiName } from '../registry/names.ts'
import type { ObjectType } from '../registry/objects/kinds.ts'
import { readObject, readObjects } from '../registry/objects/read.ts'
import { disclose, type Views } from './disclosure.ts'

/** The key under which an object would be stored, or null if none could be. */
export function storedKey(type: ObjectType | 'registrar', spelt: string): string | null {
  const trimmed = spelt.trim()
  if (type === 'domain') return asciiName(trimmed)
  return /^[^\p{C}]{1,255}$/u.test(trimmed) ? trimmed.normalize('NFC').toUpperCase() : null
}

/** Objects by their stored keys, as the viewer may see them. */
export async function viewObjects<Type extends ObjectType>(
  { db, viewer }: Call,
  type: Type,
  keys: readonly string[],
): Promise<Views[Type][]> {
  const records = keys.length > 0 ? await readObjects(db, type, keys) : []
  return records.flatMap((record) => (record ? [disclose<Type>(viewer, record)] : []))
}

/** One object by its exact name or handle, in any case. */
export async function findObject<Type extends ObjectType>(
  call: Call,
  type: Type,
  spelt: string,
): Promise<Views[Type] | null> {
  const key = storedKey(type, spelt)
  const record = key === null ? null : await readObject(call.db, type, key)
  return record && disclose<Type>(call.viewer, record)
}
