import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { refuseInUse, refuseTaken } from '../platform/constraints.ts'
import type { Db, Organization } from '../platform/database.ts'
import { byId, clearable, line, markdown, parseInput, webAddress } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { addressInput } from '../registry/address.ts'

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

/** Its memberships, invitations and keys go with it. */
export async function deleteOrganization(call: Call, input: unknown): Promise<void> {
  const { id } = parseInput(byId, input)
  authorise(call.viewer, 'delete', `org.${id}`)
  await inTransaction(call, async ({ db }) => {
    await lockOrganization(db, id, 'id')
    await db.organization.delete({ where: { id } })
  }).catch(refuseInUse('The organisation still owns records'))
}

export async function lockOrganization(db: Db, id: number, field = 'organizationId'): Promise<Organization> {
  await db.$executeRaw`SELECT FROM organizations WHERE id = ${id} FOR NO KEY UPDATE`
  return (
    (await db.organization.findUnique({ where: { id } })) ??
    refuse('NOT_FOUND', 'There is no such organisation', field)
  )
}

const findByName = ({ db }: Call, fields: unknown): Promise<Organization | null> =>
  db.organization.findUnique({ where: { name: parseInput(newOrganization, fields).name } })

export const organizationLines: Loadable<Call> = {
  kind: 'organization',
  find: findByName,
  create: createOrganization,
  update: async (call, fields) =>
    updateOrganization(call, { ...fields, id: (await findByName(call, fields))?.id }),
  async dump({ db }) {
    const all = await db.organization.findMany({ omit: { id: true }, orderBy: { id: 'asc' } })
    return all.map(({ street, city, region, postalCode, country, ...fields }) => ({
      ...fields,
      address: { street, city, region, postalCode, country },
    }))
  },
}
