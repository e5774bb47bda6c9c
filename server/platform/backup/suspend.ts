import type pg from 'pg'
import { IN_OUR_SCHEMA } from './catalogue.ts'

const SUSPENSIONS = `
  WITH tables AS (SELECT oid FROM pg_class WHERE relkind = 'r' AND relnamespace = ${IN_OUR_SCHEMA})
  SELECT format('DROP INDEX %s', indexrelid::regclass) AS suspend, pg_get_indexdef(indexrelid) AS resume
  FROM pg_index WHERE indrelid IN (TABLE tables) AND NOT indisunique AND NOT indisexclusion
  UNION ALL
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
         format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
  FROM pg_constraint WHERE conrelid IN (TABLE tables) AND contype = 'f'
  UNION ALL
  SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
         format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass,
                CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname)
  FROM pg_trigger WHERE tgrelid IN (TABLE tables) AND NOT tgisinternal AND tgenabled <> 'D'`

/**
 * Takes away triggers, foreign keys and plain indexes until the returned function is called, which checks each key
 * in one pass. `session_replication_role` would need a superuser, and would leave the keys unchecked.
 */
export async function suspendTriggersAndKeys(client: pg.ClientBase): Promise<() => Promise<void>> {
  const { rows } = await client.query<{ suspend: string; resume: string }>(SUSPENSIONS)
  await client.query(rows.map(({ suspend }) => suspend).join(';'))
  return async () => {
    await client.query(rows.map(({ resume }) => resume).join(';'))
  }
}
