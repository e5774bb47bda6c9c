import { groupBy } from '../platform/collections.ts'
import { and, type Condition } from '../platform/conditions.ts'
import { Prisma } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'
import type { EntityCall, EntityType } from './definition.ts'
import { ENTITIES, ENTITY_TYPES, findEntities, type Found } from './entities.ts'
import { startsWith } from './fields.ts'
import { rowsWhere } from './list.ts'

const { raw, sql } = Prisma

const LONGEST_TEXT = 255
const MOST_HITS = 20
const MOST_OF_A_TYPE = 8

/** The records of any type that the viewer may find by this text: exact ids, then exact names, then the like. */
export async function quickSearch(
  call: EntityCall,
  typed: string,
  types: readonly EntityType[] = ENTITY_TYPES,
): Promise<Found[]> {
  if (typed.length > LONGEST_TEXT) refuse('LIMIT_EXCEEDED', `At most ${LONGEST_TEXT} characters`, 'text')
  const text = typed.replace(/[\p{Cc}\s]+/gu, ' ').trim()
  const asked = ENTITY_TYPES.filter((type) => types.includes(type))
  const selects: Prisma.Sql[] = []
  for (const type of text ? asked : [])
    selects.push(...(await selectsFor(call, type, text, asked.length > 1 ? MOST_OF_A_TYPE : MOST_HITS)))
  if (selects.length === 0) return []

  const hits = await call.db.$queryRaw<
    { type: EntityType; id: string; rank: number }[]
  >`${Prisma.join(selects, ' UNION ALL ')}`
  hits.sort((a, b) => a.rank - b.rank)
  const keyOf = ({ type, id }: { type: EntityType; id: string }): string => `${type} ${id}`
  const best = [...groupBy(hits, keyOf).values()].map(([first]) => first).slice(0, MOST_HITS)
  const found = await Promise.all(
    [...groupBy(best, ({ type }) => type)].map(([type, ofType]) =>
      findEntities(
        call,
        type,
        ofType.map(({ id }) => id),
      ),
    ),
  )
  const records = new Map(found.flat().map((record) => [keyOf(record), record]))
  return best.flatMap((hit) => records.get(keyOf(hit)) ?? [])
}

async function selectsFor(
  call: EntityCall,
  type: EntityType,
  text: string,
  most: number,
): Promise<Prisma.Sql[]> {
  const { listing } = ENTITIES[type]
  if (!listing) return []
  const key = listing.lookUp?.(text)
  const visible = listing.isOpen(call) && ((await listing.visible?.(call)) ?? true)
  const id = raw(listing.id)
  const ranked: [condition: Condition, order?: Prisma.Sql][] = [
    [key ? sql`${id} = ${key}` : and(visible, listing.identifies?.(text) ?? false)],
    [and(visible, listing.exact(text))],
    [and(visible, startsWith(listing.id, listing.idPrefix?.(text))), sql`ORDER BY 1`],
    [and(visible, listing.loose(text))],
  ]
  // Without an index only the few that were taken are put in order, since ordering all that match would read them all.
  return ranked.flatMap(([condition, order = Prisma.empty], rank) =>
    condition === false
      ? []
      : sql`(SELECT ${type}::text AS type, id COLLATE "C", ${Math.min(rank, 2)}::int AS rank
             FROM (SELECT ${id} AS id ${rowsWhere(type, listing, condition)} ${order} LIMIT ${most}) q ORDER BY 2)`,
  )
}
