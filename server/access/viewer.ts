import type { Db, Prisma } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'
import type { Actor } from '../platform/transaction.ts'
import { allows, type Action, type GrantSource } from './grants.ts'
import { ROLE_GRANTS } from './roles.ts'

export interface Viewer extends Actor {
  sources: readonly GrantSource[]
}

/** What every function of an area takes first: who asks, and the database or transaction to use. */
export interface Call {
  db: Db
  viewer: Viewer
}

export const GUEST: Viewer = { userId: null, via: 'api', sources: [] }

export async function findViewer(db: Db, where: Prisma.UserWhereInput, via: string): Promise<Viewer | null> {
  const user = await db.user.findFirst({ where, select: { id: true, roles: true, grants: true } })
  return (
    user && { userId: user.id, via, sources: [...user.roles.map((role) => ROLE_GRANTS[role]), user.grants] }
  )
}

export const can = (viewer: Viewer, action: Action, path: string): boolean =>
  allows(viewer.sources, action, path)

/** Refuses unless the viewer holds the grant. Returns who they are. */
export function authorise(viewer: Viewer, action: Action, path: string): number {
  if (viewer.userId === null) refuse('UNAUTHENTICATED', 'Sign in, or send an API key')
  if (!can(viewer, action, path)) refuse('FORBIDDEN', `You lack the grant to ${action} ${path}`)
  return viewer.userId
}
