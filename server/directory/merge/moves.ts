import type { Grant } from '../../access/grants.ts'
import { Prisma, type Db } from '../../platform/database.ts'
import { selectRows } from '../../platform/rows.ts'

const { raw, sql } = Prisma

type Columns = Record<string, unknown>
type Row = Columns & { id: number; label: string }

/** One row's part in a merge: the columns that change, or with no `after` the whole row, which is deleted. */
export interface Move {
  table: string
  id: number
  /** What to call the row. */
  label: string
  before: Columns
  after: Columns | null
}

const USER = '(SELECT name FROM users WHERE id = user_id)'

const rowsOf = (db: Db, table: string, label: string, where: Prisma.Sql): Promise<Row[]> =>
  selectRows<Row>(
    db,
    sql`SELECT *, ${raw(label)} AS label FROM ${raw(table)} WHERE ${where} ORDER BY id FOR NO KEY UPDATE`,
  )

/** Everything that merging one organisation into another would change. It locks those rows. */
export async function planMoves(db: Db, source: number, target: number): Promise<Move[]> {
  const moves: Move[] = []
  /** The `watched` columns are recorded even if they stay, so that an undo notices a later change to them. */
  const change = (table: string, row: Row, to: Columns, watched: string[] = []): void => {
    const after = Object.fromEntries(
      Object.entries(to).filter(
        ([column, value]) =>
          watched.includes(column) || JSON.stringify(value) !== JSON.stringify(row[column]),
      ),
    )
    const before = Object.fromEntries(Object.keys(after).map((column) => [column, row[column]]))
    if (Object.keys(after).length > 0) moves.push({ table, id: row.id, label: row.label, before, after })
  }
  const drop = (table: string, { label, ...before }: Row): number =>
    moves.push({ table, id: before.id, label, before, after: null })
  const moved = (path: string): string =>
    path.replace(new RegExp(`^org\\.${source}(?=\\.|$)`), `org.${target}`)
  /** Where two land on one path, the one that was the target's stays. */
  const movedGrants = (...lists: unknown[]): Grant[] => {
    const all = lists.flat() as Grant[]
    return all.flatMap((grant) =>
      moved(grant.path) !== grant.path && all.some(({ path }) => path === moved(grant.path))
        ? []
        : { ...grant, path: moved(grant.path) },
    )
  }
  const ofSource = sql`organization_id = ${source}`
  const inTarget = { organization_id: target }

  for (const row of await rowsOf(db, 'registrars', 'handle', sql`owner_id = ${source}`))
    change('registrars', row, { owner_id: target })
  for (const table of ['networks', 'facilities', 'exchanges'])
    for (const row of await rowsOf(db, table, 'name', ofSource)) change(table, row, inTarget)
  for (const row of await rowsOf(db, 'account_links', 'email', ofSource))
    change('account_links', row, inTarget)

  const members = await rowsOf(db, 'memberships', USER, sql`organization_id IN (${source}, ${target})`)
  for (const row of members.filter((each) => each.organization_id === source)) {
    const twin = members.find((each) => each !== row && each.user_id === row.user_id)
    if (twin) drop('memberships', row)
    change(
      'memberships',
      twin ?? row,
      {
        ...inTarget,
        is_admin: row.is_admin || Boolean(twin?.is_admin),
        grants: movedGrants(twin?.grants ?? [], row.grants),
      },
      twin ? [] : ['is_admin', 'grants'],
    )
  }
  const asking = await rowsOf(db, 'join_requests', USER, sql`organization_id IN (${source}, ${target})`)
  for (const row of asking) {
    const isTwin =
      row.organization_id === source && asking.some((each) => each !== row && each.user_id === row.user_id)
    if (isTwin || members.some((each) => each.user_id === row.user_id)) drop('join_requests', row)
    else change('join_requests', row, inTarget)
  }

  for (const row of await rowsOf(
    db,
    'api_keys',
    'name',
    sql`${ofSource} OR grants::text LIKE ${`%"org.${source}%`}`,
  ))
    change('api_keys', row, {
      ...(row.organization_id === source && inTarget),
      grants: row.grants && movedGrants(row.grants),
    })
  const grants = await rowsOf(
    db,
    'grants',
    `${USER} || ': ' || path`,
    sql`path LIKE 'org.%' AND split_part(path, '.', 2) IN (${String(source)}, ${String(target)})`,
  )
  for (const row of grants) {
    const path = moved(String(row.path))
    if (grants.some((each) => each !== row && each.user_id === row.user_id && each.path === path))
      drop('grants', row)
    else change('grants', row, { path })
  }
  return moves
}

/** Sets the row's columns, if they still are as `from` has them. Returns whether it did. */
export async function setColumns(db: Db, { table, id }: Move, from: Columns, to: Columns): Promise<boolean> {
  const columns = raw(Object.keys(to).join())
  const count = await db.$executeRaw`
    UPDATE ${raw(table)} stored SET (${columns}) = (SELECT ${columns} FROM jsonb_populate_record(stored, ${JSON.stringify(to)}::jsonb))
    WHERE id = ${id} AND jsonb_populate_record(stored, ${JSON.stringify(from)}::jsonb) IS NOT DISTINCT FROM stored`
  return count > 0
}
