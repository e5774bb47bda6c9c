import { Prisma, type Db } from './database.ts'

type Cell = string | number | bigint | boolean | null | undefined
export type Column<Row> = [type: string, cell: (row: Row, index: number) => Cell]

/**
 * Rows as a table that SQL can select from, under the given alias. Each column travels as one array
 * literal, so the statement and the number of its parameters are the same for any number of rows.
 */
export function tableOf<Row>(
  alias: string,
  rows: readonly Row[],
  columns: Record<string, Column<Row>>,
): Prisma.Sql {
  const arrays = Object.values(columns).map(
    ([type, cell]) => Prisma.sql`${arrayLiteral(rows.map(cell))}::${Prisma.raw(type)}[]`,
  )
  return Prisma.sql`unnest(${Prisma.join(arrays)}) AS ${Prisma.raw(`${alias} (${Object.keys(columns).join(', ')})`)}`
}

export function arrayLiteral(cells: readonly Cell[]): string {
  return `{${cells.map(element).join(',')}}`
}

function element(cell: Cell): string {
  if (cell == null) return 'NULL'
  if (typeof cell !== 'string') return String(cell)
  return `"${/["\\]/.test(cell) ? cell.replaceAll('\\', '\\\\').replaceAll('"', '\\"') : cell}"`
}

/**
 * Reads many rows as one JSON value, which is several times quicker than Prisma's conversion of each cell.
 * Cast a bigint to text in the query: JSON would round it.
 */
export async function selectRows<Row>(db: Db, query: Prisma.Sql): Promise<Row[]> {
  const [result] = await db.$queryRaw<
    [{ rows: string | null }]
  >`SELECT json_agg(q)::text AS rows FROM (${query}) q`
  return JSON.parse(result.rows ?? '[]') as Row[]
}
