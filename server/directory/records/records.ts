import { z } from 'zod'
import { authorise, refuseViewer, type Call } from '../../access/viewer.ts'
import { present } from '../../platform/collections.ts'
import { Prisma, type Db, type Visibility } from '../../platform/database.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { refuse } from '../../platform/refusal.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { dropSettledProposals } from '../ixf/settled.ts'
import { authoriseOnSome, holderTypeOf, pathOf, seesContactPoint, seesIxfUrl, type Holder } from './access.ts'
import { KINDS, RECORD_TYPES, type ParentType, type RecordType, type Values } from './kinds.ts'
import { insertRows, refuseBrokenRule, updateRows } from './store.ts'

// Creating, changing, deleting and restoring what an organisation owns in the directory. Each returns the record's id.

const { raw, sql } = Prisma

export type OwnedType = Exclude<RecordType, 'organization'>

export const OWNED_TYPES = RECORD_TYPES.filter((type) => type !== 'organization')

interface Stored {
  id: number
  deletedAt: Date | null
  /** Of a contact point. */
  visibility: Visibility | null
  holder: Holder
}

const { id: anId } = byId.shape

const optional = (fields: Record<string, z.ZodType>, required: string[] = []): Record<string, z.ZodType> =>
  Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, required.includes(name) ? field : field.optional()]),
  )

async function requireParent(db: Db, type: ParentType, id: unknown): Promise<Holder> {
  const [row] = await db.$queryRaw<Holder[]>`
    SELECT id, ${raw(type === 'organization' ? 'id' : 'organization_id')} AS "organizationId"
    FROM ${raw(KINDS[type].table)} WHERE id = ${id} AND deleted_at IS NULL FOR SHARE`
  return row ?? refuse('NOT_FOUND', `There is no such ${type}`, `${type}Id`)
}

async function lockRecord(
  { db, viewer }: Call,
  type: OwnedType,
  id: number,
  { deleted = false } = {},
): Promise<Stored> {
  const holder = holderTypeOf(type)
  // Parents first, as imports and merges take them. The database would take them last, and deadlock with those.
  for (const parent of KINDS[type].parents.toReversed()) {
    await db.$executeRaw`
      SELECT FROM ${raw(KINDS[parent].table)} WHERE id = (SELECT ${raw(`${parent}_id`)} FROM ${raw(KINDS[type].table)} WHERE id = ${id})
      FOR ${raw(type === 'prefix' ? 'NO KEY UPDATE' : 'SHARE')}`
  }
  const [row] = await db.$queryRaw<Stored[]>`
    SELECT own.id, own.deleted_at AS "deletedAt", to_jsonb(own) ->> 'visibility' AS visibility,
           json_build_object('id', holder.id, 'organizationId', holder.organization_id) AS holder
    FROM ${raw(KINDS[type].table)} own JOIN ${raw(KINDS[holder].table)} holder ON holder.id = ${raw(holder === type ? 'own.id' : `own.${holder}_id`)}
    WHERE own.id = ${id} FOR NO KEY UPDATE OF own`
  const isSeen = row && (row.visibility === null || seesContactPoint(viewer, row.holder, row.visibility))
  return isSeen && Boolean(row.deletedAt) === deleted
    ? row
    : refuse('NOT_FOUND', `There is no such ${deleted ? 'deleted ' : ''}record`, 'id')
}

export async function createRecord(outer: Call, type: OwnedType, input: unknown): Promise<number> {
  authoriseOnSome(outer.viewer, 'create', type)
  const { fields, required, parents, segment } = KINDS[type]
  const values: Values = parseInput(
    z.strictObject({
      ...optional(fields, required),
      ...Object.fromEntries(parents.map((parent) => [`${parent}Id`, anId])),
    }),
    input,
  )
  return inTransaction(outer, async ({ db, viewer }) => {
    const found = []
    for (const parent of parents) found.push(await requireParent(db, parent, values[`${parent}Id`]))
    const owner = present(found[0])
    authorise(
      viewer,
      'create',
      parents[0] === 'organization' ? `org.${owner.id}.${segment}` : pathOf(type, owner),
    )
    const [id] = await insertRows(db, type, [values])
    if (type === 'connection') await dropSettledProposals(db, owner.id)
    return present(id)
  })
}

/** Changes the fields given, and keeps the rest. Of its parents only the organisation can change. */
export async function updateRecord(outer: Call, type: OwnedType, input: unknown): Promise<number> {
  authoriseOnSome(outer.viewer, 'update', type)
  const { fields, segment } = KINDS[type]
  const movable = holderTypeOf(type) === type && { organizationId: anId }
  const { id, ...values }: Values & { id: number } = parseInput(
    z.strictObject({ ...optional({ ...fields, ...movable }), id: anId }),
    input,
  )
  return inTransaction(outer, async (call) => {
    const { db, viewer } = call
    const { holder } = await lockRecord(call, type, id)
    authorise(viewer, 'update', pathOf(type, holder))
    if (values.organizationId !== undefined && values.organizationId !== holder.organizationId) {
      authorise(viewer, 'delete', pathOf(type, holder))
      authorise(
        viewer,
        'create',
        `org.${(await requireParent(db, 'organization', values.organizationId)).id}.${segment}`,
      )
    }
    // Or they could make it public, and read it.
    if (('ixfUrl' in values || 'ixfUrlVisibility' in values) && !seesIxfUrl(viewer, holder, 'private'))
      refuseViewer(viewer, 'Only those who may see a private IX-F URL may change it')
    await updateRows(db, type, [{ ...values, id }])
    if (type === 'connection') await dropSettledProposals(db, holder.id)
    return id
  })
}

/** Last of all the prefixes, which connections need. */
const partsOf = (type: RecordType): RecordType[] =>
  RECORD_TYPES.filter((each) => KINDS[each].parents.some((parent) => parent === type)).reverse()

/** Its parts are deleted with it, at the same instant, by which a restore knows them. */
export async function deleteRecord(outer: Call, type: OwnedType, input: unknown): Promise<number> {
  authoriseOnSome(outer.viewer, 'delete', type)
  const { id } = parseInput(byId, input)
  return inTransaction(outer, async (call) => {
    const { db, viewer } = call
    const { holder } = await lockRecord(call, type, id)
    authorise(viewer, 'delete', pathOf(type, holder))
    const deletedAt = new Date()
    for (const part of partsOf(type)) {
      const where = sql`${raw(`${type}_id`)} = ${id} AND deleted_at IS NULL`
      const { table, parents } = KINDS[part]
      // Those are other people's records.
      if (parents[0] !== type && (await db.$executeRaw`SELECT FROM ${raw(table)} WHERE ${where} LIMIT 1`) > 0)
        authorise(viewer, 'delete', 'org')
      await db.$executeRaw`UPDATE ${raw(table)} SET deleted_at = ${deletedAt} WHERE ${where}`
    }
    await updateRows(db, type, [{ id, deletedAt }])
    if (type === 'connection') await dropSettledProposals(db, holder.id)
    return id
  })
}

/** Brings back with it those of its parts that went with it, and whose other parent is still there. */
export async function restoreRecord(outer: Call, type: OwnedType, input: unknown): Promise<number> {
  authoriseOnSome(outer.viewer, 'delete', type)
  const { id } = parseInput(byId, input)
  return inTransaction(outer, async (call) => {
    const { db, viewer } = call
    const { holder, deletedAt } = await lockRecord(call, type, id, { deleted: true })
    authorise(viewer, 'delete', pathOf(type, holder))
    await updateRows(db, type, [{ id, deletedAt: null }])
    for (const part of partsOf(type).reverse()) {
      const { table, parents } = KINDS[part]
      const live = parents.map(
        (parent) => `${parent}_id IN (SELECT id FROM ${KINDS[parent].table} WHERE deleted_at IS NULL)`,
      )
      // A connection whose address has gone to another since stays deleted, rather than keep all else deleted.
      if (part === 'connection') live.push(STILL_FITS)
      await db.$executeRaw`
        UPDATE ${raw(table)} own SET deleted_at = NULL
        WHERE ${raw(`${type}_id`)} = ${id} AND deleted_at = ${deletedAt} AND ${raw(live.join(' AND '))}`.catch(
        refuseBrokenRule,
      )
    }
    if (type === 'connection') await dropSettledProposals(db, holder.id)
    return id
  })
}

const STILL_FITS = `is_inside(ipv4, exchange_id) AND is_inside(ipv6, exchange_id)
  AND NOT EXISTS (SELECT FROM connections WHERE deleted_at IS NULL AND (ipv4 = own.ipv4 OR ipv6 = own.ipv6))`
