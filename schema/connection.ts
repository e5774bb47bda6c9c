import type { ArgBuilder, ArgumentRef, ObjectRef } from '@pothos/core'
import { queryFromInfo } from '@pothos/plugin-prisma'
import type { GraphQLResolveInfo } from 'graphql'
import { refuse } from '../server/platform/refusal.ts'
import { builder, PUBLIC, type Context, type SchemaTypes } from './builder.ts'

const LARGEST_PAGE = 100

interface PageInfo {
  hasNextPage: boolean
  endCursor: string | null
}

export interface Connection {
  nodes: unknown[]
  pageInfo: PageInfo
  count: (upTo: number | null) => Promise<number>
}

const PageInfoType = builder.objectRef<PageInfo>('PageInfo').implement({
  description: 'Where a page ends.',
  authScopes: PUBLIC,
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasNextPage', { description: 'Whether more follow.' }),
    endCursor: t.exposeString('endCursor', {
      nullable: true,
      description: 'Pass it as `after` for the next page.',
    }),
  }),
})

export function connectionOf(node: { name: string }): ObjectRef<SchemaTypes, Connection> {
  return builder.objectRef<Connection>(`${node.name}Connection`).implement({
    description: `A page of \`${node.name}\`.`,
    authScopes: PUBLIC,
    fields: (t) => ({
      nodes: t.field({
        type: [node as ObjectRef<SchemaTypes, unknown>],
        description: 'This page.',
        resolve: ({ nodes }) => nodes,
      }),
      pageInfo: t.expose('pageInfo', { type: PageInfoType, description: 'Where this page ends.' }),
      totalCount: t.int({
        description: 'How many there are on all pages.',
        args: {
          upTo: t.arg.int({
            description: 'Lets a slow count stop here. A result equal to it may mean more.',
          }),
        },
        resolve: ({ count }, { upTo }) => count(upTo == null ? null : Math.max(upTo, 0)),
      }),
    }),
  })
}

interface PageArguments {
  first: number
  after?: string | null
}

export const pageArguments = (
  arg: ArgBuilder<SchemaTypes>,
): {
  first: ArgumentRef<SchemaTypes, number>
  after: ArgumentRef<SchemaTypes, string | null | undefined>
} => ({
  first: arg.int({ required: true, defaultValue: 50, description: `How many, at most ${LARGEST_PAGE}.` }),
  after: arg.string({ description: 'The `endCursor` of the page before.' }),
})

/** Asks `read` for one row more than the page holds, to learn whether another page follows. */
export async function readPage<Row>(
  { first, after }: PageArguments,
  read: (after: string | null, limit: number) => Promise<Row[]>,
  cursorOf: (row: Row) => string,
): Promise<{ nodes: Row[]; pageInfo: PageInfo }> {
  if (first < 0 || first > LARGEST_PAGE) refuse('INVALID', `Expected 0 to ${LARGEST_PAGE}`, 'first')
  const rows = await read(after ?? null, first + 1)
  const nodes = rows.slice(0, first)
  const last = nodes.at(-1)
  return { nodes, pageInfo: { hasNextPage: rows.length > first, endCursor: last ? cursorOf(last) : null } }
}

/** What Prisma must load for the `nodes` that the operation selects. */
export const nodesQuery = (context: Context, info: GraphQLResolveInfo): object =>
  queryFromInfo({ context, info, path: ['nodes'] })

interface Table<Where> {
  findMany(query: {
    where?: Where
    orderBy: { id: 'desc' }
    take: number
  }): Promise<{ id: number | bigint }[]>
  count(query: { where?: Where }): Promise<number>
}

/** The rows of a table that match, newest first, paged by id. */
export async function newestFirst<Where extends object>(
  table: Table<Where>,
  where: NoInfer<Where>,
  page: PageArguments,
  query: object,
  largestId = 2 ** 31 - 1,
): Promise<Connection> {
  if (page.after != null && !(/^\d+$/.test(page.after) && Number(page.after) <= largestId))
    refuse('INVALID', 'Not a cursor of this list', 'after')
  const found = await readPage(
    page,
    (after, take) =>
      table.findMany({
        ...query,
        where: after ? { ...where, id: { lt: Number(after) } } : where,
        orderBy: { id: 'desc' },
        take,
      }),
    ({ id }) => String(id),
  )
  return { ...found, count: () => table.count({ where }) }
}
