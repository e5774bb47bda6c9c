import { and, not, or, type Condition } from '../platform/conditions.ts'
import { Prisma } from '../platform/database.ts'
import { isLongEnough, rulesOf, type Action, type GrantSource, type Question } from './grants.ts'
import { can, type Viewer } from './viewer.ts'

// `can` for many records at once. A pattern is their path with `#` for each id, such as `org.#.registrar.#`.

/** The rows that have this id at one `#`; for null, those that have any. */
export type Slot = (id: number | null) => Condition

export const columnSlot =
  (column: string): Slot =>
  (id) =>
    id === null ? Prisma.sql`${Prisma.raw(column)} IS NOT NULL` : Prisma.sql`${Prisma.raw(column)} = ${id}`

/** An id for each `#`, or null for any. */
type Ids = (number | null)[]

interface Clause {
  ids: Ids
  allows: boolean
}

const fits = (segment: string, asked: string | undefined): boolean =>
  segment === '*' || (asked === '#' ? /^[1-9]\d{0,8}$/.test(segment) : segment === asked)

/** The rules that decide some of the rows, strongest first. */
function clausesOf(source: GrantSource, action: Action, pattern: string, question: Question): Clause[] {
  const asked = pattern.split('.')
  const clauses: Clause[] = []
  for (const rule of rulesOf(source)) {
    const { segments, actions } = rule
    if (!isLongEnough(rule, asked, question) || !segments.every((each, index) => fits(each, asked[index])))
      continue
    const ids = asked.flatMap((each, index) => (each === '#' ? [Number(segments[index]) || null] : []))
    const isOverruled = clauses.some((stronger) =>
      stronger.ids.every((id, index) => id === null || id === ids[index]),
    )
    if (!isOverruled) clauses.push({ ids, allows: actions.includes(action) })
  }
  return clauses
}

/** The rows on whose path the viewer may act. There is a slot for each `#`. */
export function grantedWhere(
  { sources, key }: Viewer,
  action: Action,
  pattern: string,
  slots: readonly Slot[],
  question: Question = {},
): Condition {
  const matching = (ids: Ids): Condition => and(...slots.map((slot, index) => slot(ids[index] ?? null)))
  // Each rule wraps the weaker ones, so the condition names each once.
  const allowedBy = (source: GrantSource): Condition =>
    clausesOf(source, action, pattern, question).reduceRight<Condition>(
      (weaker, { ids, allows }) => (allows ? or(matching(ids), weaker) : and(not(matching(ids)), weaker)),
      false,
    )
  if (key?.readOnly && action !== 'read') return false
  return and(or(...sources.map(allowedBy)), key?.grants ? allowedBy(key.grants) : true)
}

/** Whether there could be such a row at all. */
export function canSome(viewer: Viewer, action: Action, pattern: string): boolean {
  const slots = [...pattern.matchAll(/#/g)].map(() => columnSlot('id'))
  return grantedWhere(viewer, action, pattern, slots) !== false
}

/** Whether some grant opens `root` or anything below it, where what lies below has names and not ids. */
export function canBelow(viewer: Viewer, action: Action, root: string): boolean {
  const grants = [...viewer.sources, viewer.key?.grants ?? []].flat()
  return grants.some(({ path }) => can(viewer, action, [root, ...path.split('.').slice(1)].join('.')))
}
