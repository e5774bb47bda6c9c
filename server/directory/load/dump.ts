import { authorise, type Call } from '../../access/viewer.ts'
import { batchesOf } from '../../platform/cursor.ts'
import { Prisma } from '../../platform/database.ts'
import { snakeCase } from '../../platform/text/snake-case.ts'
import { KINDS } from '../records/kinds.ts'
import { OWNED_TYPES } from '../records/records.ts'

/** What organisations own in the directory, as lines of the load format. `db` must be a transaction. */
export async function* dumpDirectory({ db, viewer }: Call): AsyncIterable<object[]> {
  authorise(viewer, 'read', 'admin')
  for (const type of OWNED_TYPES) {
    const { table, fields, parents } = KINDS[type]
    const pairs = [
      `'kind', '${type}'`,
      ...parents.map(
        (parent) => `'${parent}', (SELECT key FROM ${KINDS[parent].table} WHERE id = own.${parent}_id)`,
      ),
      ...['key', ...Object.keys(fields), ...(type === 'exchange' ? ['lanKey'] : [])].map(
        (field) => `'${field}', ${field === 'prefix' ? 'prefix::text' : snakeCase(field)}`,
      ),
    ]
    yield* batchesOf<object>(
      db,
      Prisma.raw(
        `SELECT json_build_object(${pairs.join(', ')})::text FROM ${table} own WHERE deleted_at IS NULL ORDER BY key`,
      ),
    )
  }
}
