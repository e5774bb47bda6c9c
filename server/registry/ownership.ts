import { canSome, columnSlot, grantedWhere, type Slot } from '../access/grant-filter.ts'
import type { Action } from '../access/grants.ts'
import { authorise, can, type Call, type Viewer } from '../access/viewer.ts'
import { or, type Condition } from '../platform/conditions.ts'
import { Prisma } from '../platform/database.ts'
import { pathOf, type ObjectType } from './objects/kinds.ts'

// A record has the path of its type, such as `registry.domains`, for staff. If an organisation owns its
// registrar it also has one that follows ownership, such as `org.7.registrar.3.domain.90`.

export interface Owned {
  id: number
  ownerId: number | null
}

const OWNED = 'org.#.registrar.#'

const under = (registrar: Owned | null, rest = ''): string[] =>
  registrar?.ownerId ? [`org.${registrar.ownerId}.registrar.${registrar.id}${rest}`] : []

export const registrarPaths = (registrar: Owned): string[] => ['registry.registrars', ...under(registrar)]

export const billingPaths = (registrar: Owned | null, what: 'credits' | 'invoices'): string[] => [
  `billing.${what}`,
  ...under(registrar, '.billing'),
]

/** Without an id, the paths for adding an object to that registrar's. */
export const objectPaths = ({
  type,
  id,
  registrar,
}: {
  type: ObjectType
  id?: number
  registrar: Owned | null
}): string[] => [pathOf(type), ...under(registrar, id === undefined ? `.${type}` : `.${type}.${id}`)]

type Kind = ObjectType | 'registrar' | 'credits' | 'invoices'

function patternsOf(kind: Kind, action: Action): [staff: string, owned: string] {
  if (kind === 'registrar') return ['registry.registrars', OWNED]
  if (kind === 'credits' || kind === 'invoices') return [`billing.${kind}`, `${OWNED}.billing`]
  return [pathOf(kind), action === 'create' ? `${OWNED}.${kind}` : `${OWNED}.${kind}.#`]
}

export const canOnSome = (viewer: Viewer, action: Action, kind: Kind): boolean =>
  patternsOf(kind, action).some((pattern) => canSome(viewer, action, pattern))

/** Turns away, before anything is read, whoever could not act on any record of the kind. */
export function authoriseOnSome(viewer: Viewer, action: Action, kind: Kind): void {
  if (!canOnSome(viewer, action, kind)) authorise(viewer, action, patternsOf(kind, action)[0])
}

/** The rows of `registrars registrar` that the viewer has a grant to read. */
export const registrarsGranted = (viewer: Viewer): Condition =>
  or(
    can(viewer, 'read', 'registry.registrars'),
    grantedWhere(viewer, 'read', OWNED, [columnSlot('registrar.owner_id'), columnSlot('registrar.id')]),
  )

/** The objects that the viewer has a grant to read, in a table that goes by the name of their type. */
export async function objectsGranted({ db, viewer }: Call, type: ObjectType): Promise<Condition> {
  if (can(viewer, 'read', pathOf(type))) return true
  if (!canOnSome(viewer, 'read', type)) return false
  // Given as plain numbers, the registrars let the planner choose the index by sponsor.
  const registrars = await db.registrar.findMany({
    where: { ownerId: { not: null } },
    select: { id: true, ownerId: true },
  })
  const sponsoredBy =
    (column: keyof Owned): Slot =>
    (id) => {
      const ids = registrars.filter((each) => id === null || each[column] === id).map((each) => each.id)
      return ids.length > 0 && Prisma.raw(`${type}.registrar_id IN (${ids.join()})`)
    }
  const slots = [sponsoredBy('ownerId'), sponsoredBy('id'), columnSlot(`${type}.id`)]
  return grantedWhere(viewer, 'read', patternsOf(type, 'read')[1], slots)
}
