import { z } from 'zod'
import { networkOf } from '../platform/addresses.ts'
import { spend } from '../platform/counters.ts'
import type { AccountLink, Db } from '../platform/database.ts'
import { emailAddress, line, parseInput } from '../platform/input.ts'
import { languageInput } from '../platform/language.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { mailLink } from './account-mail.ts'
import { newPassword, setPassword } from './credentials.ts'
import { hashToken } from './secrets.ts'
import type { AccountCall } from './settings.ts'
import { can, findViewer, type Call } from './viewer.ts'

export const accountEmail = emailAddress.toLowerCase()

const wish = z.strictObject({ email: accountEmail, language: languageInput })

/** Mails a link to sign up or to set a new password. The answer never tells whether the address has an account. */
export async function askForLink(
  outer: AccountCall,
  purpose: 'SIGN_UP' | 'PASSWORD',
  input: unknown,
  address: string | null,
): Promise<void> {
  if (purpose === 'SIGN_UP' && !outer.config.accounts.signUp)
    refuse('SIGN_UP_OFF', 'Accounts are by invitation only')
  const { email, language } = parseInput(wish, input)
  const fromAddress =
    address === null ? [] : [{ of: `link from ${networkOf(address)}`, most: 20, minutes: 60 }]
  if (!(await spend(outer.db, ...fromAddress, { of: `link to ${email}`, most: 3, minutes: 60 })))
    refuse('TOO_MANY_REQUESTS', 'Too many links were asked for. Try again in an hour')
  await inTransaction(outer, async (call) => {
    const user = await call.db.user.findUnique({ where: { email } })
    if (user && !user.disabled) await mailLink(call, 'reset', { purpose: 'PASSWORD', email }, language)
    else if (!user && purpose === 'SIGN_UP') await mailLink(call, 'signUp', { purpose, email }, language)
  })
}

export interface OpenLink extends AccountLink {
  organizationName: string | null
  /** Following it makes an account, which takes a name. */
  needsName: boolean
  needsPassword: boolean
}

/** Null for a link that is unknown, used or expired, or whose sender may no longer invite. */
export async function findLink(db: Db, token: string): Promise<OpenLink | null> {
  const where = { tokenHash: hashToken(token), expiresAt: { gt: new Date() } }
  const link = await db.accountLink.findUnique({ where, include: { organization: true } })
  if (!link || link.organization?.deletedAt) return null
  const user = await db.user.findUnique({ where: { email: link.email } })
  if (user ? user.disabled : link.purpose === 'PASSWORD') return null
  if (link.inviterId !== null) {
    const inviter = await findViewer(db, { id: link.inviterId }, 'link')
    if (!inviter || !can(inviter, 'create', `org.${link.organizationId}.members`)) return null
  }
  const needsPassword = link.purpose !== 'INVITATION' || !user?.passwordHash
  return { ...link, organizationName: link.organization?.name ?? null, needsName: !user, needsPassword }
}

const refuseSpent = (): never => refuse('LINK_EXPIRED', 'This link is no longer valid', 'token')

/** Does what the link is for. It signs nobody in, so that it is no way around one-time codes. */
export async function followLink(outer: Call, input: unknown): Promise<void> {
  const { token, language } = parseInput(z.object({ token: z.string(), language: languageInput }), input)
  const link = (await findLink(outer.db, token)) ?? refuseSpent()
  const { email, organizationId, asAdmin } = link
  const unused = z
    .unknown()
    .optional()
    .transform(() => null)
  const { name, password } = parseInput(
    z.object({ name: link.needsName ? line() : unused, password: link.needsPassword ? newPassword : unused }),
    input,
  )
  const actorId = (await outer.db.user.findUnique({ where: { email } }))?.id ?? null
  await inTransaction({ db: outer.db, viewer: { userId: actorId, via: 'link' } }, async ({ db }) => {
    // In the order of whoever decides on members, who may be voiding this link.
    await db.$executeRaw`SELECT FROM organizations WHERE id = ${organizationId} FOR NO KEY UPDATE`
    if ((await db.accountLink.deleteMany({ where: { id: link.id } })).count === 0) refuseSpent()
    if (name)
      await db.user.createMany({
        data: { kind: 'PERSON', email, name, language, roles: [] },
        skipDuplicates: true,
      })
    const user = await db.user.findUniqueOrThrow({ where: { email } })
    if (password) await setPassword(db, user, password)
    if (organizationId === null) return
    const member = { organizationId, userId: user.id }
    await db.membership.createMany({ data: { ...member, isAdmin: asAdmin }, skipDuplicates: true })
    await db.joinRequest.deleteMany({ where: member })
  })
}
