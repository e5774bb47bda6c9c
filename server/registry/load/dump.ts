import { authorise, type Call } from '../../access/viewer.ts'
import { batchesOf } from '../../platform/cursor.ts'
import { Prisma } from '../../platform/database.ts'
import { isLinked } from '../objects/derived.ts'
import { KINDS, pathOf, type ObjectType } from '../objects/kinds.ts'
import { ADDRESS, contactHandles } from '../objects/read.ts'

const IN_ADDRESS = ['street', 'city', 'region', 'postalCode', 'country']

function lineOf(type: ObjectType): string {
  const { key, columns, references, contacts } = KINDS[type]
  const fields: Record<string, string> = { kind: `'${type}'`, [key]: key }
  for (const [field, target] of Object.entries(references))
    fields[field] = `(SELECT handle FROM ${target}s WHERE id = ${type}.${field}_id)`
  if (contacts) fields[contacts.field] = contactHandles(type)
  for (const [field, column] of Object.entries(columns)) {
    if (IN_ADDRESS.includes(field)) fields.address = ADDRESS
    else fields[field] = column
  }
  // It matters only while nothing uses the object.
  if (type !== 'domain') fields.unlinked = `CASE WHEN NOT ${isLinked(type)} THEN unlinked_at END`
  const pairs = Object.entries(fields).map(([field, value]) => `'${field}', ${value}`)
  return `SELECT json_build_object(${pairs.join(', ')})::text FROM ${type}s ${type} ORDER BY ${key}`
}

/** All objects of a type as lines of the load format, a batch at a time. `db` must be a transaction. */
export async function* dumpObjects({ db, viewer }: Call, type: ObjectType): AsyncIterable<object[]> {
  authorise(viewer, 'read', pathOf(type))
  for await (const batch of batchesOf<{ unlinked?: string | null }>(db, Prisma.raw(lineOf(type))))
    yield batch.map((line) => ({ ...line, unlinked: line.unlinked ?? undefined }))
}
