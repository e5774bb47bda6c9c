import type { Db, Prisma } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'
import type { Actor } from '../platform/transaction.ts'
import { allows, type Action, type Grant, type GrantSource, type Question } from './grants.ts'
import { membershipGrants, ROLE_GRANTS } from './roles.ts'

export interface Viewer extends Actor {
  sources: readonly GrantSource[]
  /** The bounds of the API key in use. It can do what both they and the sources allow. */
  key?: { readOnly: boolean; grants: GrantSource | null }
  /** Set when an API key is in use. */
  keyId?: number
  /** Set for a person who has signed in. */
  sessionId?: number
}

/** What every function of an area takes first: who asks, and the database or transaction to use. */
export interface Call {
  db: Db
  viewer: Viewer
}

/** A path, or the several under which one record is known. A grant on any of them will do. */
type Paths = string | readonly string[]

export const GUEST: Viewer = { userId: null, via: 'api', sources: [] }

/** What `sourcesOf` needs of a user. */
export const GRANTEE = {
  id: true,
  disabled: true,
  roles: true,
  grants: true,
  memberships: { where: { organization: { deletedAt: null } } },
} as const

type Grantee = Prisma.UserGetPayload<{ select: typeof GRANTEE }>

export type NamedSource = { grants: GrantSource } & (
  { kind: 'role'; role: string } | { kind: 'membership'; organizationId: number } | { kind: 'own' }
)

/** A column that `grantList` has checked. */
export const storedGrants = (column: Prisma.JsonValue): Grant[] => column as unknown as Grant[]

export const sourcesOf = ({ roles, memberships, grants }: Grantee): NamedSource[] => [
  ...roles.map((role) => ({ kind: 'role' as const, role, grants: ROLE_GRANTS[role] })),
  ...memberships.map(({ organizationId, isAdmin, grants }) => ({
    kind: 'membership' as const,
    organizationId,
    grants: membershipGrants(organizationId, isAdmin, storedGrants(grants)),
  })),
  ...(grants.length > 0 ? [{ kind: 'own' as const, grants }] : []),
]

/** Null for a user who is disabled. */
export const viewerOf = (user: Grantee | null | undefined, via: string): Viewer | null =>
  user && !user.disabled
    ? { userId: user.id, via, sources: sourcesOf(user).map(({ grants }) => grants) }
    : null

export const findViewer = async (db: Db, where: Prisma.UserWhereInput, via: string): Promise<Viewer | null> =>
  viewerOf(await db.user.findFirst({ where, select: GRANTEE }), via)

/** Staff and members. Anyone else is a stranger, account or not, and has the limits of a guest. */
export const isKnown = ({ sources }: Viewer): boolean => sources.length > 0

export function can({ sources, key }: Viewer, action: Action, paths: Paths, question?: Question): boolean {
  if (key?.readOnly && action !== 'read') return false
  return [paths]
    .flat()
    .some(
      (path) =>
        allows(sources, action, path, question) &&
        (!key?.grants || allows([key.grants], action, path, question)),
    )
}

export function refuseViewer(viewer: Viewer, message: string): never {
  if (viewer.userId === null) refuse('UNAUTHENTICATED', 'Sign in, or send an API key')
  refuse('FORBIDDEN', message)
}

/** Refuses unless the viewer holds the grant. Returns who they are. */
export function authorise(viewer: Viewer, action: Action, paths: Paths): number {
  if (viewer.userId === null || !can(viewer, action, paths))
    refuseViewer(viewer, `You lack the grant to ${action} ${[paths].flat().join(' or ')}`)
  return viewer.userId
}

/** For what concerns a person's own account, which no key may touch. Returns who they are. */
export function requireSession(viewer: Viewer): number {
  if (viewer.userId === null || viewer.sessionId === undefined)
    refuseViewer(viewer, 'An API key cannot do this')
  return viewer.userId
}
