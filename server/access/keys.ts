import { z } from 'zod'
import { addDays, toDateColumn } from '../platform/calendar.ts'
import type { ApiKey, Db, Prisma } from '../platform/database.ts'
import { byId, calendarDate, line, parseInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { credentials, reauthenticate } from './credentials.ts'
import { grantList, requireHeld } from './delegation.ts'
import { canSome } from './grant-filter.ts'
import { organizationKeyGrants, ROLE_GRANTS, roleName } from './roles.ts'
import { hashToken, newSecret } from './secrets.ts'
import {
  authorise,
  can,
  GRANTEE,
  requireSession,
  storedGrants,
  viewerOf,
  type Call,
  type Viewer,
} from './viewer.ts'

const USE_RECORDED_EVERY_MS = 60_000

interface NewKey {
  key: ApiKey
  /** Returned this once. */
  token: string
}

async function storeKey(call: Call, data: Omit<Prisma.ApiKeyCreateInput, 'tokenHash'>): Promise<NewKey> {
  const token = `rdk_${newSecret(32)}`
  const key = await inTransaction(call, ({ db }) =>
    db.apiKey.create({ data: { ...data, tokenHash: hashToken(token) } }),
  )
  return { key, token }
}

const newServiceKey = z.object({ name: line(), role: roleName })

/** Creates a service user with one key, which can do all that its role can. */
export async function createServiceKey(call: Call, input: unknown): Promise<NewKey> {
  authorise(call.viewer, 'create', 'admin.keys')
  const { name, role } = parseInput(newServiceKey, input)
  requireHeld(call.viewer, ROLE_GRANTS[role], 'role')
  return storeKey(call, { name, user: { create: { kind: 'SERVICE', name, roles: [role] } } })
}

const newKey = z
  .strictObject({
    ...credentials.shape,
    name: line(),
    organizationId: byId.shape.id.nullish(),
    grants: grantList.min(1, 'At least one grant').nullish(),
    readOnly: z.boolean().nullish().transform(Boolean),
    lastDay: calendarDate
      .refine((day) => day < '9999-12-31', 'Leave it out for a key that never expires')
      .transform((day) => toDateColumn(addDays(day, 1)))
      .refine((end) => end > new Date(), 'That day is past')
      .nullish(),
  })
  .refine(({ grants, readOnly }) => grants ?? readOnly, {
    path: ['grants'],
    error: 'Give it grants, or make it read-only',
  })

/** A key of the viewer's own, or of an organisation. It outlasts the session, so it takes the password. */
export async function createKey(call: Call, input: unknown, address: string): Promise<NewKey> {
  const userId = requireSession(call.viewer)
  const { organizationId: id, grants, lastDay, password, code, ...fields } = parseInput(newKey, input)
  await reauthenticate(call, { password, code }, address)
  const data = { ...fields, grants: grants ?? undefined, expiresAt: lastDay }
  // Its owner's grants bound it at each use, so there is nothing to check now.
  if (id == null) return storeKey(call, { ...data, user: { connect: { id: userId } } })

  authorise(call.viewer, 'create', `org.${id}.keys`)
  requireHeld(call.viewer, organizationKeyGrants(id))
  const organization =
    (await call.db.organization.findUnique({ where: { id, deletedAt: null } })) ??
    refuse('NOT_FOUND', 'There is no such organisation', 'organizationId')
  // History wants a user, and the key must outlive its maker's membership.
  const user = { kind: 'SERVICE' as const, name: `${fields.name} (${organization.name})`, roles: [] }
  return storeKey(call, { ...data, user: { create: user }, organization: { connect: { id } } })
}

export async function revokeKey(call: Call, input: unknown): Promise<ApiKey> {
  const { viewer } = call
  if (!can(viewer, 'delete', 'admin.keys') && !canSome(viewer, 'delete', 'org.#.keys')) requireSession(viewer)
  const where = parseInput(byId, input)
  return inTransaction(call, async ({ db }) => {
    const key = await db.apiKey.findUnique({ where })
    if (!key || !mayRevoke(viewer, key)) refuse('NOT_FOUND', 'You have no such key', 'id')
    return key.revokedAt ? key : db.apiKey.update({ where, data: { revokedAt: new Date() } })
  })
}

const mayRevoke = (viewer: Viewer, { userId, organizationId }: ApiKey): boolean =>
  can(viewer, 'delete', 'admin.keys') ||
  (organizationId === null
    ? viewer.sessionId !== undefined && viewer.userId === userId
    : can(viewer, 'delete', `org.${organizationId}.keys`))

/** Nothing is cached, so a revocation holds from the next request on. */
export const viewerOfKey = (db: Db, token: string): Promise<Viewer | null> =>
  findKeyViewer(db, { tokenHash: hashToken(token) })

export async function findKeyViewer(
  db: Db,
  which: { id: number } | { tokenHash: string },
): Promise<Viewer | null> {
  const now = new Date()
  const found = await db.apiKey.findUnique({
    where: {
      ...which,
      revokedAt: null,
      NOT: { organization: { deletedAt: { not: null } } },
      OR: [{ expiresAt: null }, { expiresAt: { gt: now } }],
    },
    include: { user: { select: GRANTEE } },
  })
  const viewer = viewerOf(found?.user, 'api')
  if (!found || !viewer) return null
  const { id, organizationId, readOnly, grants, lastUsedAt } = found
  if (now.getTime() - (lastUsedAt?.getTime() ?? 0) > USE_RECORDED_EVERY_MS)
    await db.apiKey.updateMany({ where: { id }, data: { lastUsedAt: now } })
  return {
    ...viewer,
    keyId: id,
    ...(organizationId !== null && { sources: [organizationKeyGrants(organizationId)] }),
    ...((readOnly || grants !== null) && {
      key: { readOnly, grants: grants === null ? null : storedGrants(grants) },
    }),
  }
}
