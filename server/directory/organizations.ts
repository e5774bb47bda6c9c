import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { refuseTaken } from '../platform/constraints.ts'
import type { Db, Organization } from '../platform/database.ts'
import { byId, clearable, line, markdown, parseInput, webAddress } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { addressInput } from '../registry/address.ts'
import { LIVE } from './records/read.ts'
import { updateRows } from './records/store.ts'

const newOrganization = z.strictObject({
  name: line(),
  otherNames: clearable(line()),
  website: clearable(webAddress),
  address: addressInput.optional(),
  notes: clearable(markdown),
})
const organizationChange = newOrganization.partial({ name: true }).extend(byId.shape)

const refuseTakenName = refuseTaken('name', 'Another organisation has that name')

export async function createOrganization(call: Call, input: unknown): Promise<Organization> {
  authorise(call.viewer, 'create', 'org')
  const { address, ...fields } = parseInput(newOrganization, input)
  return inTransaction(call, ({ db }) => db.organization.create({ data: { ...fields, ...address } })).catch(
    refuseTakenName,
  )
}

/** Changes the fields given, and keeps the rest. */
export async function updateOrganization(call: Call, input: unknown): Promise<Organization> {
  authorise(call.viewer, 'update', `org.${parseInput(byId, input).id}`)
  const { id, address, ...fields } = parseInput(organizationChange, input)
  return inTransaction(call, async ({ db }) => {
    await lockOrganization(db, id, 'id')
    return db.organization.update({ where: { id }, data: { ...fields, ...address } })
  }).catch(refuseTakenName)
}

/** Its memberships and keys stop working, until it is restored. */
export async function deleteOrganization(call: Call, input: unknown): Promise<void> {
  const { id } = parseInput(byId, input)
  authorise(call.viewer, 'delete', `org.${id}`)
  await inTransaction(call, async ({ db }) => {
    await lockOrganization(db, id, 'id')
    const some = { some: LIVE }
    const owning = [
      { registrars: { some: {} } },
      { networks: some },
      { facilities: some },
      { exchanges: some },
    ]
    if ((await db.organization.count({ where: { id, OR: owning } })) > 0)
      refuse('IN_USE', 'The organisation still owns records')
    await db.organization.update({ where: { id }, data: { deletedAt: new Date() } })
  })
}

export async function restoreOrganization(call: Call, input: unknown): Promise<void> {
  const { id } = parseInput(byId, input)
  authorise(call.viewer, 'delete', `org.${id}`)
  await inTransaction(call, async ({ db }) => {
    if (await db.merge.findFirst({ where: { sourceId: id, undoneAt: null } }))
      refuse('MERGED', 'It was merged into another. Undo that instead')
    if ((await updateRows(db, 'organization', [{ id, deletedAt: null }])) === 0)
      refuse('NOT_FOUND', 'There is no such deleted organisation', 'id')
  })
}

export async function lockOrganization(db: Db, id: number, field = 'organizationId'): Promise<Organization> {
  await db.$executeRaw`SELECT FROM organizations WHERE id = ${id} FOR NO KEY UPDATE`
  return (
    (await db.organization.findUnique({ where: { ...LIVE, id } })) ??
    refuse('NOT_FOUND', 'There is no such organisation', field)
  )
}

const organizationLine = newOrganization.extend({ key: line().optional() })

const findByName = ({ db }: Call, fields: unknown): Promise<Organization | null> =>
  db.organization.findFirst({ where: { ...LIVE, name: parseInput(organizationLine, fields).name } })

/** A line's `key` is what the directory's records call the organisation. */
async function saveLine(call: Call, { key, ...fields }: Record<string, unknown>): Promise<void> {
  const found = await findByName(call, { key, ...fields })
  const { id } = await (found
    ? updateOrganization(call, { ...fields, id: found.id })
    : createOrganization(call, fields))
  if (typeof key !== 'string') return
  await inTransaction(call, ({ db }) =>
    db.organization.update({ where: { id }, data: { key: key.trim() } }),
  ).catch(refuseTaken('key', 'Another organisation has that key'))
}

export const organizationLines: Loadable<Call> = {
  kind: 'organization',
  find: findByName,
  create: saveLine,
  update: saveLine,
  async dump({ db }) {
    const all = await db.organization.findMany({
      where: LIVE,
      omit: { id: true, search: true, deletedAt: true },
      orderBy: { id: 'asc' },
    })
    return all.map(({ street, city, region, postalCode, country, ...fields }) => ({
      ...fields,
      address: { street, city, region, postalCode, country },
    }))
  },
}
