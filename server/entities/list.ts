import { z } from 'zod'
import { refuseViewer } from '../access/viewer.ts'
import { and, asSql, or, type Condition } from '../platform/conditions.ts'
import { Prisma } from '../platform/database.ts'
import { clearable, line, parseInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import type { EntityCall, EntityType, Listing } from './definition.ts'
import { ENTITIES } from './entities.ts'
import { startsWith } from './fields.ts'

const { raw, sql } = Prisma

interface ListQuery {
  type: EntityType
  /** As in quick search. */
  text?: string | null
  /** Values by the name of their filter. */
  filter?: unknown
  /** The name of a field, with a minus before it for descending order. */
  sort?: string | null
  /** Only these, as stored. */
  ids?: readonly string[]
}

interface Entry {
  id: string
  cursor: string
}

interface List {
  page: (after: string | null, limit: number) => Promise<Entry[]>
  count: (upTo: number | null) => Promise<number>
}

export const listingFor = (call: EntityCall, type: EntityType): Listing | null => {
  const { listing } = ENTITIES[type]
  return listing?.isOpen(call) ? listing : null
}

export const rowsWhere = (type: EntityType, { alias }: Listing, condition: Condition): Prisma.Sql =>
  sql`FROM ${raw(`${ENTITIES[type].table} ${alias}`)} WHERE ${asSql(condition)}`

/** The records of one type that the viewer may list, narrowed and in order. */
export async function openList(call: EntityCall, { type, ids, ...query }: ListQuery): Promise<List> {
  const listing = listingFor(call, type) ?? refuseViewer(call.viewer, 'You may not list these')
  const { filters = [], sorts } = listing
  const names = Object.keys(sorts)
  const { text, filter, sort } = parseInput(
    z.object({
      text: clearable(line()),
      filter: z
        .strictObject(Object.fromEntries(filters.map(({ name }) => [name, clearable(line())])))
        .nullish(),
      sort: clearable(
        z.enum(
          names.flatMap((name) => [name, `-${name}`]),
          `Expected one of ${names.join(', ')}`,
        ),
      ),
    }),
    query,
  )

  const conditions = [(await listing.visible?.(call, filter)) ?? true]
  if (ids) conditions.push(sql`${raw(listing.id)} = ANY (${ids}::text[])`)
  if (text)
    conditions.push(
      or(
        sql`${raw(listing.id)} = ${listing.lookUp?.(text) ?? null}`,
        listing.identifies?.(text) ?? false,
        listing.exact(text),
        startsWith(listing.id, listing.idPrefix?.(text)),
        listing.loose(text),
      ),
    )
  for (const each of filters) {
    const value = filter?.[each.name]
    if (value) conditions.push(await each.where(value, call))
  }
  const rows = rowsWhere(type, listing, and(...conditions))

  const by = sorts[sort?.replace(/^-/, '') ?? names[0] ?? '']
  // Alone, the id is read straight from its index.
  const keys = by === listing.id ? [by] : [`coalesce(${by}, '')`, listing.id]
  const [direction, beyond] = sort?.startsWith('-') ? ['DESC', '<'] : ['ASC', '>']
  return {
    async page(after, limit) {
      const rest =
        after === null
          ? sql`true`
          : sql`(${raw(keys.join())}) ${raw(beyond)} (${Prisma.join(readCursor(after, keys.length))})`
      const found = await call.db.$queryRaw<{ keys: string[] }[]>`
        SELECT ARRAY[${raw(keys.join())}] AS keys ${rows} AND ${rest}
        ORDER BY ${raw(keys.map((key) => `${key} ${direction}`).join())} LIMIT ${limit}`
      return found.map(({ keys }) => ({
        id: keys.at(-1) ?? '',
        cursor: Buffer.from(JSON.stringify(keys)).toString('base64url'),
      }))
    },
    async count(upTo) {
      const [{ count }] = await call.db.$queryRaw<
        [{ count: number }]
      >`SELECT count(*)::int FROM (SELECT ${rows} LIMIT ${upTo}) q`
      return count
    },
  }
}

function readCursor(cursor: string, length: number): string[] {
  try {
    return z
      .array(z.string())
      .length(length)
      .parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()))
  } catch {
    refuse('INVALID', 'Not a cursor of this list', 'after')
  }
}
