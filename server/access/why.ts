import { byId, parseInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { decidingGrant, type Action, type Grant } from './grants.ts'
import { authorise, can, GRANTEE, sourcesOf, viewerOf, type Call, type NamedSource } from './viewer.ts'

/** What one source says of one path. */
export interface Verdict {
  kind: NamedSource['kind']
  /** The role, or the organisation's name. */
  name: string | null
  path: string
  /** Null when the source is silent. */
  grant: Grant | null
  allows: boolean
}

export interface Explanation {
  allowed: boolean
  isDisabled: boolean
  paths: string[]
  verdicts: Verdict[]
}

/** Which grant gives or denies a user an action, under each path by which the object is known. */
export async function explain(
  { db, viewer }: Call,
  userId: unknown,
  action: Action,
  paths: string[],
): Promise<Explanation> {
  authorise(viewer, 'read', 'admin.users')
  const where = parseInput(byId, { id: userId })
  const user =
    (await db.user.findUnique({ where, select: GRANTEE })) ??
    refuse('NOT_FOUND', 'There is no such user', 'userId')
  const organizations = await db.organization.findMany({
    where: { memberships: { some: { userId: user.id } } },
  })
  const nameOf = (source: NamedSource): string | undefined =>
    source.kind === 'membership'
      ? organizations.find(({ id }) => id === source.organizationId)?.name
      : source.kind === 'role'
        ? source.role
        : undefined

  const verdicts = sourcesOf(user).flatMap((source) =>
    paths.map((path): Verdict => {
      const grant = decidingGrant(source.grants, path) ?? null
      return {
        kind: source.kind,
        name: nameOf(source) ?? null,
        path,
        grant,
        allows: grant?.actions.includes(action) ?? false,
      }
    }),
  )
  const asUser = viewerOf(user, 'api')
  return {
    allowed: asUser !== null && can(asUser, action, paths),
    isDisabled: user.disabled,
    paths,
    verdicts,
  }
}
