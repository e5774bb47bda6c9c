import pg from 'pg'

export interface Table {
  name: string
  /** Without the generated ones, which PostgreSQL computes again. */
  columns: string[]
}

/** SQL: whether the row `object` of a system catalogue is ours, and not an extension's. */
const notOfExtension = (object: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend WHERE classid = ${object}.tableoid AND objid = ${object}.oid AND deptype = 'e')`

export const IN_OUR_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())'

export const quoted = (names: readonly string[]): string => names.map(pg.escapeIdentifier).join(', ')

/** The tables that hold data. The record of migrations is not data: a restore makes its own. */
export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, ARRAY(
      SELECT attname::text FROM pg_attribute
      WHERE attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum
    ) AS columns
    FROM pg_class
    WHERE relkind = 'r' AND relnamespace = ${IN_OUR_SCHEMA} AND relname <> '_prisma_migrations'
      AND ${notOfExtension('pg_class')}
    ORDER BY relname`)
  return rows
}

/** Lists the tables, and locks them until the transaction ends. */
export async function lockTables(
  client: pg.ClientBase,
  mode: 'ACCESS SHARE' | 'ACCESS EXCLUSIVE',
): Promise<Table[]> {
  const tables = await listTables(client)
  if (tables.length > 0) await client.query(`LOCK ${quoted(tables.map(({ name }) => name))} IN ${mode} MODE`)
  return tables
}

export async function listSequences(client: pg.ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(`
    SELECT relname AS name FROM pg_class
    WHERE relkind = 'S' AND relnamespace = ${IN_OUR_SCHEMA} AND ${notOfExtension('pg_class')} ORDER BY relname`)
  return rows.map(({ name }) => name)
}

/** Drops what migrations make. The schema itself stays, with its grants and extensions, which may not be ours to drop. */
export async function dropTablesAndTypes(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ statement: string }>(`
    SELECT format('DROP %s IF EXISTS %s CASCADE', CASE relkind WHEN 'S' THEN 'SEQUENCE' ELSE 'TABLE' END, oid::regclass) AS statement
    FROM pg_class WHERE relkind IN ('r', 'p', 'S') AND relnamespace = ${IN_OUR_SCHEMA} AND ${notOfExtension('pg_class')}
    UNION ALL
    SELECT format('DROP ROUTINE IF EXISTS %s CASCADE', oid::regprocedure)
    FROM pg_proc WHERE pronamespace = ${IN_OUR_SCHEMA} AND ${notOfExtension('pg_proc')}
    UNION ALL
    SELECT format('DROP TYPE IF EXISTS %s CASCADE', oid::regtype)
    FROM pg_type WHERE typtype IN ('e', 'd') AND typnamespace = ${IN_OUR_SCHEMA} AND ${notOfExtension('pg_type')}`)
  await client.query(rows.map(({ statement }) => statement).join(';'))
}
