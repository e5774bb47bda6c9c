import { authorise, can } from '../access/viewer.ts'
import { groupBy } from '../platform/collections.ts'
import { asSql, or } from '../platform/conditions.ts'
import { Prisma, type Change, type ChangeAction, type Db } from '../platform/database.ts'
import type { Language } from '../platform/language.ts'
import { refuse } from '../platform/refusal.ts'
import { snakeCase } from '../platform/text/snake-case.ts'
import { wordIn, type EntityCall, type Trail, type Words } from './definition.ts'
import { ENTITIES, type Found } from './entities.ts'
import { visibleFields } from './visible.ts'

const { raw, sql } = Prisma

export interface FieldChange {
  name: string
  label: string
  before: string | null
  after: string | null
}

export interface Revision {
  id: bigint
  at: Date
  actor: string | null
  via: string | null
  action: ChangeAction
  fields: FieldChange[]
}

interface History {
  page: (after: string | null, limit: number) => Promise<Revision[]>
  count: () => Promise<number>
}

type Followed = Trail & { name: string; label: Words; table: string; column: string }

// A membership of a group has no row, and so no history, of its own.
export const canSeeHistory = (call: EntityCall, { type, paths, row }: Found): boolean =>
  type !== 'groupMember' && can(call.viewer, 'read', paths) && !ENTITIES[type].hidesHistory?.(call, row)

/** Newest first. A change to nothing but hidden fields is neither listed nor counted. */
export function historyOf(call: EntityCall, record: Found, language: Language): History {
  const { db, viewer } = call
  authorise(viewer, 'read', record.paths)
  const { table, otherTrails = [] } = ENTITIES[record.type]
  const trails: Followed[] = [
    ...visibleFields(call, record).flatMap(({ name, label, trail }) =>
      trail === false || trail?.isShown?.(call, record.row) === false
        ? []
        : { name, label, table, column: snakeCase(name), ...trail },
    ),
    ...(ENTITIES[record.type].restore
      ? [{ name: 'deleted', label: ['Deleted', 'Smazáno'] as const, table, column: 'deleted_at' }]
      : []),
    ...otherTrails.map((trail) => ({ name: trail.column, ...trail })),
  ]
  const touching = [...groupBy(trails, (trail) => trail.table)].map(
    ([entity, ofTable]) =>
      sql`entity = ${entity} AND coalesce(after, before) ?| ${ofTable.map(({ column }) => column)}::text[]`,
  )
  const rows = sql`FROM changes WHERE entity_id = ${String(record.rowId)} AND ${asSql(or(...touching))}`
  // Outside staff, people are named only to their colleagues. A record may once have been another registrar's.
  const isNamed =
    can(viewer, 'read', 'org') ||
    can(
      viewer,
      'read',
      record.paths.filter((path) => !path.startsWith('org.')),
    )
      ? sql`true`
      : sql`(id = ${viewer.userId} OR id IN (
        SELECT theirs.user_id FROM memberships theirs JOIN memberships ours USING (organization_id)
        WHERE ours.user_id = ${viewer.userId}))`
  return {
    async page(after, limit) {
      if (after !== null && !/^\d{1,18}$/.test(after)) refuse('INVALID', 'Not a cursor of this list', 'after')
      const changes = await db.$queryRaw<(Change & { actor: string | null })[]>`
        SELECT id, at, via, entity, action::text, before, after, 
               (SELECT name FROM users WHERE id = actor_id AND ${isNamed}) AS actor
        ${rows} AND ${after === null ? sql`true` : sql`id < ${BigInt(after)}`} ORDER BY id DESC LIMIT ${limit}`
      const shows = new Map<Followed, Show>()
      for (const trail of trails) shows.set(trail, await showing(db, trail, changes))
      return changes.map((change) => ({
        ...change,
        // A link that comes or goes is a change to the record.
        action: change.entity === table ? change.action : 'UPDATE',
        fields: [...shows].flatMap(([trail, show]) => {
          const [before, after] = sidesOf(change, trail).map((stored) =>
            stored == null ? null : show(stored) || null,
          )
          return before === after
            ? []
            : {
                name: trail.name,
                label: wordIn(language, trail.label),
                before: before ?? null,
                after: after ?? null,
              }
        }),
      }))
    },
    count: async () => (await db.$queryRaw<[{ count: number }]>`SELECT count(*)::int ${rows}`)[0].count,
  }
}

type Show = (stored: unknown) => string

const sidesOf = ({ entity, before, after }: Change, { table, column }: Followed): unknown[] =>
  [before, after].map((side): unknown =>
    entity === table && side ? Reflect.get(side as object, column) : null,
  )

/** How to spell what a trail has stored. Ids are spelt by what they refer to, as it is called today. */
async function showing(db: Db, trail: Followed, changes: readonly Change[]): Promise<Show> {
  if (!trail.refers) return (stored) => trail.show?.(stored) ?? [stored].flat().join(', ')
  const ids = changes.flatMap((change) => sidesOf(change, trail)).filter((id) => typeof id === 'number')
  const [table, column] = trail.refers
  const named =
    ids.length === 0
      ? []
      : await db.$queryRaw<{ id: number; name: string }[]>`
    SELECT id, ${raw(column)} AS name FROM ${raw(table)} WHERE id = ANY (${ids}::int[])`
  return (stored) => named.find(({ id }) => id === stored)?.name ?? `#${String(stored)}`
}
