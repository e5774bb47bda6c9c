import { z } from 'zod'
import { refuseTaken } from '../platform/constraints.ts'
import type { User } from '../platform/database.ts'
import { byId, line, parseInput } from '../platform/input.ts'
import { languageInput } from '../platform/language.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { mailLink } from './account-mail.ts'
import { WITHOUT_CODES } from './account.ts'
import { setPassword } from './credentials.ts'
import { grantList, requireHeld, requireUnchanged } from './delegation.ts'
import { accountEmail } from './links.ts'
import { ROLE_GRANTS, roleName } from './roles.ts'
import { newSecret } from './secrets.ts'
import type { AccountCall } from './settings.ts'
import { authorise, can, findViewer, GRANTEE, sourcesOf, type Call } from './viewer.ts'

const roles = z.array(roleName).transform((given) => roleName.options.filter((role) => given.includes(role)))
const newUser = z.strictObject({
  email: accountEmail,
  name: line().nullish(),
  roles: roles.default([]),
  language: languageInput,
})

async function addUser({ db, viewer }: Call, input: unknown): Promise<User & { email: string }> {
  authorise(viewer, 'create', 'admin.users')
  const { email, name, ...fields } = parseInput(newUser, input)
  requireHeld(
    viewer,
    fields.roles.flatMap((role) => ROLE_GRANTS[role]),
    'roles',
  )
  const user = await db.user
    .create({ data: { ...fields, kind: 'PERSON', email, name: name ?? email } })
    .catch(refuseTaken('email', `There is already a user ${email}`))
  return { ...user, email }
}

/** Creates a user, and mails them a link to set their password. */
export const inviteUser = (outer: AccountCall, input: unknown): Promise<User> =>
  inTransaction(outer, async (call) => {
    const user = await addUser(call, input)
    await mailLink(call, 'welcome', { purpose: 'PASSWORD', email: user.email }, user.language)
    return user
  })

interface Login {
  email: string
  /** Generated, and returned this once. */
  password: string
}

async function withNewPassword({ db }: Call, user: User, email: string): Promise<Login> {
  const password = newSecret(15)
  await setPassword(db, user, password)
  return { email, password }
}

/** For the command line, where no mail is needed. */
export const createUser = (outer: Call, { email, role }: { email: string; role: string }): Promise<Login> =>
  inTransaction(outer, async (call) => {
    const user = await addUser(call, { email, roles: [role] })
    return withNewPassword(call, user, user.email)
  })

/** Lets someone back in: enables them, turns one-time codes off, ends their sessions and gives a new password. */
export async function resetUser(outer: Call, input: unknown): Promise<Login> {
  const { email, role } = parseInput(z.object({ email: accountEmail, role: roleName.optional() }), input)
  return inTransaction(outer, async (call) => {
    const { id, roles } =
      (await call.db.user.findUnique({ where: { email } })) ??
      refuse('NOT_FOUND', `There is no user ${email}`, 'email')
    const user = await updateUser(call, {
      id,
      disabled: false,
      stopCodes: true,
      roles: role ? [...roles, role] : roles,
    })
    return withNewPassword(call, user, email)
  })
}

const userChange = z
  .strictObject({
    name: line(),
    roles,
    grants: grantList,
    grantsAsRead: grantList,
    disabled: z.boolean(),
    stopCodes: z.boolean(),
  })
  .partial()
  .extend(byId.shape)

export async function updateUser(call: Call, input: unknown): Promise<User> {
  const ownId = authorise(call.viewer, 'update', 'admin.users')
  const { id, grants, grantsAsRead, stopCodes, ...fields } = parseInput(userChange, input)
  return inTransaction(call, async ({ db, viewer }) => {
    await db.$executeRaw`SELECT FROM users WHERE id = ${id} FOR NO KEY UPDATE`
    // One at a time, so that two administrators cannot shut each other out.
    await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('updateUser'))`
    const actor = await findViewer(db, { id: ownId }, viewer.via)
    if (!actor || !can(actor, 'update', 'admin.users')) refuse('FORBIDDEN', 'You may no longer change users')
    const before =
      (await db.user.findUnique({ where: { id, kind: { not: 'SYSTEM' } }, select: GRANTEE })) ??
      refuse('NOT_FOUND', 'There is no such user', 'id')
    if (
      id === ownId &&
      (fields.disabled || (before.roles.includes('admin') && fields.roles?.includes('admin') === false))
    )
      refuse(
        'LAST_ADMIN',
        'Ask another administrator to do that to you',
        fields.disabled ? 'disabled' : 'roles',
      )
    requireHeld(
      viewer,
      sourcesOf(before).flatMap((source) => source.grants),
    )
    if (stopCodes && id === ownId)
      refuse('FORBIDDEN', 'Turning your own codes off takes your password and a code', 'stopCodes')
    requireHeld(viewer, fields.roles?.flatMap((role) => ROLE_GRANTS[role]) ?? [], 'roles')
    requireUnchanged(before.grants, grantsAsRead)
    if (grants) {
      requireHeld(viewer, grants, 'grants')
      await db.grant.deleteMany({ where: { userId: id, path: { notIn: grants.map(({ path }) => path) } } })
      for (const { path, actions } of grants)
        await db.grant.upsert({
          where: { userId_path: { userId: id, path } },
          create: { userId: id, path, actions },
          update: { actions },
        })
    }
    if (fields.disabled) await db.session.deleteMany({ where: { userId: id } })
    return db.user.update({ where: { id }, data: { ...fields, ...(stopCodes && WITHOUT_CODES) } })
  })
}
