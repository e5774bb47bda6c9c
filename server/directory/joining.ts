import { z } from 'zod'
import { mailLink, mailPerson } from '../access/account-mail.ts'
import { accountEmail } from '../access/links.ts'
import type { AccountCall } from '../access/settings.ts'
import { can, requireSession, type Call } from '../access/viewer.ts'
import { present } from '../platform/collections.ts'
import { refuseTaken } from '../platform/constraints.ts'
import { countTry } from '../platform/counters.ts'
import type { Prisma } from '../platform/database.ts'
import { byId, clearable, parseInput, text } from '../platform/input.ts'
import { languageInput } from '../platform/language.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { authoriseMembers, inOrganization } from './members.ts'
import { lockOrganization } from './organizations.ts'

const DAY = 24 * 60

const invitee = inOrganization.extend({ email: accountEmail })
const invitation = invitee.extend({ asAdmin: z.boolean().default(false), language: languageInput })

/** Replaces an earlier invitation to the same address. */
export async function invite(outer: AccountCall, input: unknown): Promise<void> {
  const inviterId = authoriseMembers(outer.viewer, 'create', parseInput(inOrganization, input).organizationId)
  const { organizationId, email, asAdmin, language } = parseInput(invitation, input)
  await inTransaction(outer, async (call) => {
    const { db } = call
    const { name } = await lockOrganization(db, organizationId)
    if (await db.membership.findFirst({ where: { organizationId, user: { email } } }))
      refuse('ALREADY_EXISTS', `${email} is a member already`, 'email')
    const of = `invitations to ${organizationId}`
    const mayInvite = (of: string, most: number): Promise<boolean> => countTry(db, { of, most, minutes: DAY })
    if (!(await mayInvite(of, 100)) || !(await mayInvite(`${of} for ${email}`, 5)))
      refuse('TOO_MANY_REQUESTS', 'Too many invitations were sent today')
    await db.accountLink.deleteMany({ where: { organizationId, email } })
    const link = { purpose: 'INVITATION' as const, email, organizationId, asAdmin, inviterId }
    await mailLink(call, 'invitation', link, language, { organization: name })
  })
}

export async function withdrawInvitation({ db, viewer }: Call, input: unknown): Promise<void> {
  authoriseMembers(viewer, 'delete', parseInput(inOrganization, input).organizationId)
  await db.accountLink.deleteMany({ where: parseInput(invitee, input) })
}

export async function askToJoin(outer: AccountCall, input: unknown): Promise<void> {
  const userId = requireSession(outer.viewer)
  const { organizationId, message } = parseInput(
    inOrganization.extend({ message: clearable(text(1000)) }),
    input,
  )
  await inTransaction(outer, async (call) => {
    const { db } = call
    const { name } = await lockOrganization(db, organizationId)
    if (await db.membership.findFirst({ where: { organizationId, userId } }))
      refuse('ALREADY_EXISTS', 'You are a member already', 'organizationId')
    if (!(await countTry(db, { of: `joining by ${userId}`, most: 10, minutes: DAY })))
      refuse('TOO_MANY_REQUESTS', 'You have asked too often today')
    const { user } = await db.joinRequest
      .create({ data: { organizationId, userId, message }, include: { user: true } })
      .catch(refuseTaken('organizationId', 'You have asked already'))
    const admins = await db.user.findMany({
      where: { disabled: false, memberships: { some: { organizationId, isAdmin: true } } },
    })
    for (const admin of admins)
      await mailPerson(call, admin, 'asked', { organization: name, email: user.email ?? '' })
  })
}

export async function withdrawJoinRequest({ db, viewer }: Call, input: unknown): Promise<void> {
  await db.joinRequest.deleteMany({
    where: { userId: requireSession(viewer), ...parseInput(inOrganization, input) },
  })
}

const decision = inOrganization.extend({
  userId: byId.shape.id,
  approve: z.boolean(),
  asAdmin: z.boolean().default(false),
})

export async function decideJoinRequest(outer: AccountCall, input: unknown): Promise<void> {
  const { approve, asAdmin, ...key } = parseInput(decision, input)
  authoriseMembers(outer.viewer, 'create', key.organizationId)
  await inTransaction(outer, async (call) => {
    const { db } = call
    const { name } = await lockOrganization(db, key.organizationId)
    if ((await db.joinRequest.deleteMany({ where: key })).count === 0)
      refuse('NOT_FOUND', 'The request has been decided or withdrawn', 'userId')
    const user = await db.user.findUniqueOrThrow({ where: { id: key.userId } })
    if (approve) {
      // An invitation left open would let them back in after a removal.
      await db.accountLink.deleteMany({
        where: { organizationId: key.organizationId, email: present(user.email) },
      })
      await db.membership.createMany({ data: { ...key, isAdmin: asAdmin }, skipDuplicates: true })
    }
    await mailPerson(call, user, approve ? 'approved' : 'declined', { organization: name })
  })
}

/** The requests that wait for this viewer: those of their organisations, and for staff those that have no admin. */
export function awaitingDecision({ viewer }: Call): Prisma.JoinRequestWhereInput {
  const own = {
    memberships: { some: { isAdmin: true, userId: viewer.sessionId ? (viewer.userId ?? 0) : 0 } },
  }
  const orphaned = { memberships: { none: { isAdmin: true, user: { disabled: false } } } }
  return { organization: can(viewer, 'create', 'org.*.members') ? { OR: [own, orphaned] } : own }
}
