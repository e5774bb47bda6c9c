import type pg from 'pg'

// What migrations and an idle worker fill. An edit of a user or a schedule shows in `changes`.
const FILLED_UNASKED = [
  '_prisma_migrations',
  'users',
  'schedules',
  'schedule_runs',
  'processing_runs',
  'counters',
  'secrets',
]

/** Whether there are no tables, or regdesk's with nothing that anybody put there. Needs no migration, which is a write too. */
export async function isEmptyDatabase(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ name: string; isHere: boolean }>(
    `SELECT tablename AS name, schemaname = current_schema() AS "isHere" FROM pg_tables
     WHERE schemaname NOT IN ('pg_catalog', 'information_schema', 'graphile_worker') AND schemaname !~ '^pg_temp'`,
  )
  if (rows.length === 0) return true
  const tables = rows.filter(({ isHere }) => isHere).map(({ name }) => name)
  if (!tables.includes('markers') || !tables.includes('changes')) return false
  const firstRows = tables
    .filter((name) => !FILLED_UNASKED.includes(name))
    .map((name) => `(SELECT FROM ${client.escapeIdentifier(name)} LIMIT 1)`)
  return (await client.query(firstRows.join(' UNION ALL '))).rowCount === 0
}
