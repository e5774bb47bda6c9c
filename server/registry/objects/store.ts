import { present } from '../../platform/collections.ts'
import { Prisma, type Db } from '../../platform/database.ts'
import { arrayLiteral, tableOf } from '../../platform/rows.ts'
import { KINDS, type ObjectType } from './kinds.ts'
import type { Patch } from './references.ts'

const { raw, sql } = Prisma

const EMPTY_COLUMNS = { states: [], street: [], ds: [] }

function columnsOf(type: ObjectType): Prisma.Sql {
  const { columns, references } = KINDS[type]
  const own = [...Object.values(columns), ...Object.keys(references).map((field) => `${field}_id`)]
  return raw([...own, ...(type === 'domain' ? ['zone_id', 'folded'] : [])].join(', '))
}

type Stored = { key: string; id: number }[]

const byKey = (rows: Stored): Map<string, number> => new Map(rows.map(({ key, id }) => [key, id]))

/** The ids of those that exist, locked against other changes. */
export async function lockObjects(
  db: Db,
  type: ObjectType,
  keys: readonly string[],
): Promise<Map<string, number>> {
  const { table, key } = KINDS[type]
  return byKey(
    await db.$queryRaw<Stored>`
      SELECT ${raw(key)} AS key, id FROM ${raw(table)} WHERE ${raw(key)} = ANY (${arrayLiteral(keys)}::text[])
      ORDER BY 1 FOR NO KEY UPDATE`,
  )
}

/** Returns how many it stored, which is fewer when a key has been taken meanwhile. */
export async function insertObjects(db: Db, type: ObjectType, patches: readonly Patch[]): Promise<number> {
  if (patches.length === 0) return 0
  const { table, key } = KINDS[type]
  const now = new Date().toISOString()
  // When a domain was registered is a claim about the world, so it is never made up.
  const defaults = { ...EMPTY_COLUMNS, ...(type !== 'domain' && { created_at: now, unlinked_at: now }) }
  const rows = patches.map(({ columns }) =>
    columns.creator_id === undefined ? { ...columns, creator_id: columns.registrar_id } : columns,
  )
  const ids = byKey(
    await db.$queryRaw<Stored>`
      INSERT INTO ${raw(table)} (${raw(key)}, ${columnsOf(type)})
      SELECT ${raw(key)}, ${columnsOf(type)}
      FROM jsonb_populate_recordset(
        jsonb_populate_record(NULL::${raw(table)}, ${JSON.stringify(defaults)}::jsonb), ${JSON.stringify(rows)}::jsonb)
      ON CONFLICT DO NOTHING RETURNING ${raw(key)} AS key, id`,
  )
  const inserted = patches.filter((patch) => ids.has(patch.key))
  await addContacts(db, type, inserted, ids)
  return inserted.length
}

/** Changes the columns given, and returns how many objects differ for it. */
export async function updateObjects(
  db: Db,
  type: ObjectType,
  patches: readonly Patch[],
  ids: ReadonlyMap<string, number>,
): Promise<number> {
  if (patches.length === 0) return 0
  const relinked = new Set([
    ...(await dropContacts(db, type, patches, ids)),
    ...(await addContacts(db, type, patches, ids)),
  ])
  const given = tableOf('given', patches, {
    id: ['int', ({ key }) => ids.get(key)],
    patch: ['jsonb', ({ columns }) => JSON.stringify(columns)],
    relinked: ['bool', ({ key }) => relinked.has(present(ids.get(key)))],
  })
  return db.$executeRaw`
    UPDATE ${raw(KINDS[type].table)} stored SET (${columnsOf(type)}) = (
      SELECT ${columnsOf(type)} FROM jsonb_populate_record(stored, jsonb_build_object('updated_at', now()) || patch))
    FROM ${given}
    WHERE stored.id = given.id AND (relinked OR jsonb_populate_record(stored, patch) IS DISTINCT FROM stored)`
}

function linksOf(patches: readonly Patch[], ids: ReadonlyMap<string, number>): Prisma.Sql {
  const links = patches.flatMap(({ key, contactIds = [] }) => contactIds.map((id) => [ids.get(key), id]))
  const table = tableOf('link', links, {
    owner: ['int', ([owner]) => owner],
    contact: ['int', ([, id]) => id],
  })
  return sql`SELECT * FROM ${table}`
}

/** Like `dropContacts`, returns the ids of the objects whose lists changed. */
const addContacts: typeof dropContacts = async (db, type, patches, ids) => {
  const { contacts } = KINDS[type]
  if (!contacts) return []
  const added = await db.$queryRaw<{ id: number }[]>`
    INSERT INTO ${raw(contacts.table)} ${linksOf(patches, ids)} ON CONFLICT DO NOTHING
    RETURNING ${raw(`${type}_id`)} AS id`
  return added.map(({ id }) => id)
}

async function dropContacts(
  db: Db,
  type: ObjectType,
  patches: readonly Patch[],
  ids: ReadonlyMap<string, number>,
): Promise<number[]> {
  const { contacts } = KINDS[type]
  if (!contacts) return []
  const owner = raw(`${type}_id`)
  const listed = patches.filter(({ contactIds }) => contactIds).map(({ key }) => ids.get(key))
  const dropped = await db.$queryRaw<{ id: number }[]>`
    DELETE FROM ${raw(contacts.table)}
    WHERE ${owner} = ANY (${arrayLiteral(listed)}::int[]) AND (${owner}, contact_id) NOT IN (${linksOf(patches, ids)})
    RETURNING ${owner} AS id`
  return dropped.map(({ id }) => id)
}
