import { z } from 'zod'
import { grantList, requireHeld, requireUnchanged } from '../access/delegation.ts'
import type { Action, GrantSource } from '../access/grants.ts'
import { delegable, membershipGrants } from '../access/roles.ts'
import { authorise, type Call, requireSession, storedGrants, type Viewer } from '../access/viewer.ts'
import type { Db, Membership } from '../platform/database.ts'
import { byId, parseInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { lockOrganization } from './organizations.ts'

export const inOrganization = z.object({ organizationId: byId.shape.id })

const member = inOrganization.extend({ userId: byId.shape.id })
const memberChange = member.extend({
  isAdmin: z.boolean().optional(),
  grants: grantList.optional(),
  grantsAsRead: grantList.optional(),
})

/** Whoever decides on members can make an admin, so they must hold all that an admin does. */
export function authoriseMembers(viewer: Viewer, action: Action, organizationId: number): number {
  const userId = authorise(viewer, action, `org.${organizationId}.members`)
  requireHeld(viewer, membershipGrants(organizationId, true, []))
  return userId
}

/** Makes a member an admin or not, and replaces what has been delegated to them. */
export async function updateMember(call: Call, input: unknown): Promise<Membership> {
  const { organizationId, userId, grantsAsRead, ...data } = parseInput(memberChange, input)
  authoriseMembers(call.viewer, 'update', organizationId)
  checkDelegated(organizationId, data.grants ?? [])
  return inTransaction(call, async ({ db }) => {
    const membership = await lockMember(db, { organizationId, userId })
    requireUnchanged(storedGrants(membership.grants), grantsAsRead)
    if (data.isAdmin === false) await requireAnotherAdmin(db, membership)
    return db.membership.update({ where: { id: membership.id }, data })
  })
}

/** Anyone may remove themselves. */
export async function removeMember(call: Call, input: unknown): Promise<void> {
  const key = parseInput(member, input)
  if (key.userId === call.viewer.userId) requireSession(call.viewer)
  else authoriseMembers(call.viewer, 'delete', key.organizationId)
  await inTransaction(call, async ({ db }) => {
    const membership = await lockMember(db, key)
    await requireAnotherAdmin(db, membership)
    await db.membership.delete({ where: { id: membership.id } })
  })
}

/** The lock is on the organisation, so that two admins cannot both leave at once. */
async function lockMember(db: Db, key: z.output<typeof member>): Promise<Membership> {
  await lockOrganization(db, key.organizationId)
  const membership = await db.membership.findUnique({ where: { organizationId_userId: key } })
  return membership ?? refuse('NOT_FOUND', 'There is no such member', 'userId')
}

async function requireAnotherAdmin(db: Db, { id, organizationId, isAdmin }: Membership): Promise<void> {
  const others = { organizationId, isAdmin: true, id: { not: id }, user: { disabled: false } }
  if (isAdmin && (await db.membership.count({ where: others })) === 0)
    refuse('LAST_ADMIN', 'The organisation would have no admin. Make another member one first')
}

/** A delegated path is that of a type, perhaps narrowed to one registrar or one object. */
function checkDelegated(organizationId: number, grants: GrantSource): void {
  const types = delegable(organizationId).map(({ path }) => path)
  for (const [index, { path }] of grants.entries()) {
    const type = path
      .replace(/(?<=\.[a-z]+\.[^.]+\..*)\.\d+$|(?<=\.(?:registrar|net|fac|ix))\.\d+$/, '')
      .replace(/(?<=\.registrar\.)\d+/, '*')
    if (!types.includes(type)) refuse('INVALID', `${path} cannot be delegated here`, `grants.${index}.path`)
  }
}
