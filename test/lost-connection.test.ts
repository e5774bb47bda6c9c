import { expect, it, onTestFinished } from 'vitest'
import { asRefusal } from '../server/platform/as-refusal.ts'
import { addJob, startJobs } from '../server/platform/jobs.ts'
import { createPool } from '../server/platform/pool.ts'
import { administer, freshDatabase } from './support/database.ts'
import { openDesk } from './support/desk.ts'

it('goes on with jobs when the connection is lost as one ends', async () => {
  const { url, db, database } = await openDesk()
  await administer(
    url,
    `CREATE SEQUENCE endings;
     CREATE FUNCTION cut_first() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
       IF nextval('endings') = 1 THEN PERFORM pg_terminate_backend(pg_backend_pid()); END IF;
       RETURN OLD;
     END $$;
     CREATE TRIGGER cut BEFORE DELETE ON graphile_worker._private_jobs FOR EACH ROW EXECUTE FUNCTION cut_first()`,
  )
  const done = []
  onTestFinished(await startJobs(database.connection, { note: ({ n }) => void done.push(n) }))
  for (const n of [1, 2, 3]) {
    await addJob(db, 'note', { n })
    await expect
      .poll(() => administer(url, `SELECT FROM endings WHERE is_called AND last_value = ${n}`))
      .toHaveLength(1)
  }
  expect(done).toEqual([1, 2, 3])
})

it("takes a broken pipe for a lost database only on the database's socket", async () => {
  const brokenPipe = () => Object.assign(new Error('write EPIPE'), { code: 'EPIPE' })
  const pool = createPool({ connectionString: await freshDatabase() })
  const client = await pool.connect()
  const query = client.query('SELECT').catch(asRefusal)
  client.connection.stream.destroy(brokenPipe())
  expect(await query).toMatchObject({ problems: [{ code: 'DATABASE_UNAVAILABLE' }] })
  expect(asRefusal(brokenPipe())).toBeNull()
  client.release()
  await pool.end()
})
