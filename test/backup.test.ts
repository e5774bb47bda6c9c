import { randomBytes } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import pg from 'pg'
import { describe, expect, inject, it, onTestFinished } from 'vitest'
import { findViewer } from '../server/access/viewer.ts'
import { chargeRegistrar } from '../server/billing/charge.ts'
import { resolveConfig } from '../server/cli/config.ts'
import { draftBackup } from '../server/platform/backup/draft.ts'
import { verifyBackup } from '../server/platform/backup/reader.ts'
import { takeSnapshot } from '../server/platform/backup/snapshot.ts'
import { migrateJobs } from '../server/platform/jobs.ts'
import { applyMigrations } from '../server/platform/migrate.ts'
import { openDatabase } from '../server/platform/open-database.ts'
import { fillWithSample } from '../tools/release/sample.ts'
import { repack, tablesOf, unpack } from './support/backups.ts'
import { run, runJson, start } from './support/command.ts'
import { administer, freshDatabase } from './support/database.ts'
import { openDesk } from './support/desk.ts'
import { fileOf, scratchFile, scratchFolder } from './support/files.ts'
import { withDatabase } from './support/global-setup.ts'

const KEPT = 'test/releases/0.1.0/backup.gz'
const MIGRATIONS = readdirSync('prisma/migrations')
  .filter((name) => /^\d/.test(name))
  .sort()

const SEQUENCES = `SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = 'public' ORDER BY 1`
const JOBS = `
  SELECT task_identifier, payload, job.queue_name, job.run_at, job.attempts, job.max_attempts, job.key, job.priority, job.flags
  FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs USING (id) ORDER BY id`
const WAITING = `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`
const STRUCTURE = `
  SELECT format('%s %s %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS line FROM pg_constraint
  WHERE connamespace = 'public'::regnamespace AND convalidated
  UNION ALL SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
  UNION ALL SELECT format('%s %s', pg_get_triggerdef(oid), tgenabled) FROM pg_trigger WHERE NOT tgisinternal
  UNION ALL SELECT migration_name || checksum FROM _prisma_migrations
  ORDER BY 1`

const stateOf = async (url) => ({
  tables: await tablesOf(url),
  sequences: await administer(url, SEQUENCES),
  jobs: await administer(url, JOBS),
  structure: await administer(url, STRUCTURE),
})

const newPath = () => join(scratchFolder(), 'backup.gz')
const failure = (words) => ({ status: 1, stdout: '', stderr: expect.stringContaining(words) })

async function backUp(env) {
  const path = newPath()
  await runJson(['backup', path], env)
  return path
}

async function restoreInto(DATABASE_URL, path) {
  await runJson(['restore', path], { DATABASE_URL })
  return DATABASE_URL
}

async function sampleDatabase() {
  const databaseUrl = await freshDatabase()
  await fillWithSample({ databaseUrl, dataFolder: scratchFolder() })
  return databaseUrl
}

async function connectTo(url) {
  const client = new pg.Client(url).on('error', () => {})
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

/** A database that an earlier release left, with only the first migrations. */
async function olderDatabase(count) {
  const url = await freshDatabase({ migrated: false })
  await migrateJobs({ connectionString: url })
  await applyMigrations(await connectTo(url), MIGRATIONS.slice(0, count))
  return url
}

/** An empty database, reached as its owner, who is no superuser. */
async function ownedDatabase() {
  const { url } = inject('postgres')
  const name = `regdesk_owner_${randomBytes(6).toString('hex')}`
  await administer(url, `CREATE ROLE ${name} LOGIN PASSWORD 'secret'`)
  onTestFinished(() => administer(url, `DROP ROLE ${name}`))
  await administer(url, `CREATE DATABASE ${name} OWNER ${name}`)
  onTestFinished(() => administer(url, `DROP DATABASE ${name} WITH (FORCE)`))
  return withDatabase(url, name).replace(/\/\/([^@/]*@)?/, `//${name}:secret@`)
}

describe('a backup, restored into an empty database', () => {
  it('has every table, sequence, waiting job, key, index and trigger equal', async () => {
    const source = await sampleDatabase()
    await administer(
      source,
      `SELECT graphile_worker.reschedule_jobs(ARRAY[id], attempts => 2) FROM graphile_worker.add_job(
         'later', '{"a": "b\\tc"}', 'queue', '2040-01-01', 7, 'key', 3, '{slow}')`,
    )
    const before = await stateOf(source)
    // A new table needs a row in tools/release/sample.ts. None stays empty.
    expect(Object.keys(before.tables).filter((name) => before.tables[name].length === 0)).toEqual([])
    expect(before.jobs.length).toBeGreaterThan(2)

    const path = newPath()
    const { bytes, ...saved } = await runJson(['backup', path], { DATABASE_URL: source })
    expect(saved).toMatchObject({
      tables: Object.keys(before.tables).length,
      rows: Object.values(before.tables).flat().length,
      jobs: before.jobs.length,
    })
    expect(statSync(path)).toMatchObject({ size: bytes, mode: 0o100600 })
    expect(readdirSync(dirname(path))).toEqual(['backup.gz'])

    for (const migrated of [false, true]) {
      const DATABASE_URL = await freshDatabase({ migrated })
      expect(await runJson(['restore', path], { DATABASE_URL })).toEqual(saved)
      expect(await stateOf(DATABASE_URL)).toEqual(before)
    }
  })

  it('lets work go on: numbers have no gap, mail leaves, and what was issued stays', async () => {
    const url = await restoreInto(
      await freshDatabase(),
      await backUp({ DATABASE_URL: await sampleDatabase() }),
    )
    const env = { DATABASE_URL: url, REGDESK_DATA: scratchFolder() }
    expect(await administer(url, `SELECT FROM pg_stats WHERE tablename = 'payments'`)).not.toEqual([])
    const { db, close } = await openDatabase({ databaseUrl: url, dataFolder: '' })
    onTestFinished(close)
    const call = {
      db,
      config: resolveConfig({}, { dataFolder: env.REGDESK_DATA }),
      viewer: await findViewer(db, { kind: 'SYSTEM' }, 'test'),
    }
    const charge = { registrar: 'REG-KOMETA', zone: 'example', currency: 'CZK', description: 'More' }
    await chargeRegistrar(call, { ...charge, net: '5.00' })
    const invoices = await db.invoice.findMany({ where: { type: 'ACCOUNT' }, orderBy: { id: 'asc' } })
    expect(invoices.map(({ sequence }) => sequence)).toEqual([1, 2])
    expect(await runJson(['ledger', 'check'], env)).toEqual({ problems: [] })
    await expect(administer(url, 'DELETE FROM invoices')).rejects.toThrow('not allowed')

    const queuedMail = () => db.mail.count({ where: { state: 'QUEUED' } })
    expect(await queuedMail()).toBeGreaterThan(0)
    await db.webhook.updateMany({ data: { paused: true } })
    start(['worker'], env)
    await expect.poll(queuedMail).toBe(0)
    await expect
      .poll(() => db.scheduleRun.findUnique({ where: { id: 1 } }))
      .toMatchObject({ status: 'SUCCEEDED' })
  })

  it('goes from the embedded server to an owner who is no superuser, and back', async () => {
    const [first, last] = [scratchFolder(), scratchFolder()]
    await fillWithSample({ databaseUrl: undefined, dataFolder: first })
    const sent = await backUp({ REGDESK_DATA: first })
    const owned = await ownedDatabase()
    const [{ name }] = await administer(
      owned,
      'SELECT current_user AS name WHERE current_setting($$is_superuser$$) = $$off$$',
    )
    await administer(
      owned,
      `ALTER DATABASE ${name} SET DateStyle = 'SQL, DMY'; ALTER DATABASE ${name} SET TimeZone = 'Asia/Tokyo';
       ALTER DATABASE ${name} SET extra_float_digits = -14`,
    )
    await restoreInto(owned, sent)
    await runJson(['restore', await backUp({ DATABASE_URL: owned })], { REGDESK_DATA: last })

    const [before, after] = [unpack(sent), unpack(await backUp({ REGDESK_DATA: last }))]
    expect(after).toEqual({ ...before, manifest: { ...before.manifest, createdAt: expect.any(String) } })
    expect(await runJson(['ledger', 'check'], { REGDESK_DATA: last })).toEqual({ problems: [] })
  })

  it('is of one moment, whatever is written meanwhile', async () => {
    const desk = await openDesk()
    await desk.charge('1.00')
    const before = await tablesOf(desk.url)
    const { content } = await takeSnapshot(await connectTo(desk.url))
    async function* amidCharges() {
      for await (const part of content) {
        await desk.charge('1.00')
        yield part
      }
    }
    const path = newPath()
    await draftBackup(path)(amidCharges())
    expect((await desk.invoices()).length).toBeGreaterThan(10)

    const DATABASE_URL = await restoreInto(await freshDatabase(), path)
    expect(await tablesOf(DATABASE_URL)).toEqual(before)
    expect(await runJson(['ledger', 'check'], { DATABASE_URL })).toEqual({ problems: [] })
  })

  it('repeats a job that was under way, and drops those given up on and those of the empty database', async () => {
    const [source, target] = [await freshDatabase(), await freshDatabase()]
    await administer(
      source,
      `SELECT graphile_worker.add_job(task, key::json, max_attempts => 1, job_key => key)
       FROM (VALUES ('running', '1'), ('failed', '2')) job (task, key);
       UPDATE graphile_worker._private_jobs SET attempts = 1, locked_at = CASE key WHEN '1' THEN now() END`,
    )
    await administer(target, `SELECT graphile_worker.add_job('stray')`)
    await restoreInto(target, await backUp({ DATABASE_URL: source }))
    expect(
      await administer(target, 'SELECT task_identifier, attempts, locked_at FROM graphile_worker.jobs'),
    ).toEqual([{ task_identifier: 'running', attempts: 0, locked_at: null }])
  })

  it.each([1, 5, MIGRATIONS.length - 1])('may be of a release with %i migrations', async (count) => {
    const source = await olderDatabase(count)
    await administer(
      source,
      `INSERT INTO users (kind, name, roles) VALUES ('SERVICE', 'Old', '{viewer}');
       DO $$ BEGIN INSERT INTO sign_in_counters VALUES ('renamed later', 1, now());
       EXCEPTION WHEN undefined_table THEN END $$`,
    )
    const path = await backUp({ DATABASE_URL: source })
    expect(unpack(path).manifest.migrations).toHaveLength(count)
    expect(await administer(source, 'SELECT FROM _prisma_migrations')).toHaveLength(count)

    // It must end up as the source does when it is upgraded in place. Migrations read the clock for schedules.
    await runJson(['ledger', 'check'], { DATABASE_URL: source })
    const timeless = async (url) => {
      await administer(url, `UPDATE schedules SET next_run_at = '2040-01-01'`)
      return stateOf(url)
    }
    const upgraded = await timeless(source)
    const [ahead, behind] = [await ownedDatabase(), await olderDatabase(1)]
    await runJson(['ledger', 'check'], { DATABASE_URL: ahead })
    for (const target of [ahead, behind])
      expect(await timeless(await restoreInto(target, path))).toEqual(upgraded)
  })

  it('leaves out a table that no migration makes, and says so', async () => {
    const source = await freshDatabase()
    await administer(
      source,
      `CREATE TABLE "own""; DROP TABLE zones; --" AS SELECT 1; INSERT INTO zones (name) VALUES ('a')`,
    )
    const DATABASE_URL = await freshDatabase()
    expect(await run(['restore', await backUp({ DATABASE_URL: source })], { DATABASE_URL })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/No migration makes the table "own.*left out/),
    })
    expect(await administer(DATABASE_URL, 'SELECT name FROM zones')).toEqual([{ name: 'a' }])
  })
})

describe('regdesk backup', () => {
  it('never overwrites, not even a file that appears meanwhile', async () => {
    const taken = scratchFile('backup.gz', 'mine')
    expect(await run(['backup', taken], { DATABASE_URL: await freshDatabase() })).toMatchObject(
      failure('exists already'),
    )

    const late = newPath()
    const write = draftBackup(late)
    writeFileSync(late, 'mine')
    await expect(write(['content'])).rejects.toThrow('exists already')
    expect([taken, late].map((path) => readFileSync(path, 'utf8'))).toEqual(['mine', 'mine'])
  })

  it('names a missing folder, a foreign database and an empty one', async () => {
    const DATABASE_URL = await freshDatabase({ migrated: false })
    expect(await run(['backup', join(newPath(), 'x')], { DATABASE_URL })).toMatchObject(
      failure('no such folder'),
    )
    expect(await run(['backup', newPath()], { DATABASE_URL })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('The database is empty'),
    })
    const foreign = await freshDatabase({ migrated: false })
    await administer(foreign, 'CREATE TABLE recipes ()')
    expect(await run(['backup', newPath()], { DATABASE_URL: foreign })).toMatchObject(
      failure('not regdesk’s'),
    )
  })

  it.each([
    ['Ctrl-C', 130, (command) => command.stop()],
    [
      'a lost connection',
      1,
      (_, url) => administer(url, `SELECT pg_terminate_backend(pid) FROM (${WAITING}) waiting`),
    ],
  ])('leaves no file after %s', async (_, status, cutShort) => {
    const DATABASE_URL = await freshDatabase()
    await (await connectTo(DATABASE_URL)).query('BEGIN; LOCK zones')
    const folder = scratchFolder()
    const command = start(['backup', join(folder, 'backup.gz')], { DATABASE_URL })
    await expect.poll(() => administer(DATABASE_URL, WAITING)).toHaveLength(1)
    await cutShort(command, DATABASE_URL)
    expect(await command.ended).toMatchObject({ status })
    expect(readdirSync(folder)).toEqual([])
  })
})

describe('regdesk restore', () => {
  const whole = readFileSync(KEPT)
  const flipped = (at) => whole.map((byte, index) => (index === at ? byte ^ 1 : byte))
  const tableIn = ({ manifest }, name) => manifest.tables.find((table) => table.name === name)

  it.each([
    ['an empty file', '', 'Not a backup'],
    ['a dump', '{"kind":"zone","name":"example"}\n', 'Not a backup'],
    ['another gzip file', gzipSync('SELECT 1; SELECT 2; SELECT 3;\n'), 'Not a backup'],
    ['an unpacked backup', gunzipSync(whole), 'Expected a gzip file'],
    ['half a backup', whole.subarray(0, whole.length / 2), 'it ends too soon'],
    ['one without its last byte', whole.subarray(0, -1), 'it ends too soon'],
    ['one cut and packed again', gzipSync(gunzipSync(whole).subarray(0, -14)), 'it ends too soon'],
    ['a flipped bit', flipped(whole.length >> 1), 'damaged'],
    ['a wrong checksum', flipped(whole.length - 6), 'damaged'],
    ['two backups in one', Buffer.concat([whole, whole]), 'damaged'],
    ['a manifest that is none', gzipSync('regdesk backup 1\n{}\n'), 'its manifest cannot be read'],
    ['a later format', gzipSync('regdesk backup 2\n'), 'a newer regdesk made it'],
  ])('refuses %s', async (_, content, words) => {
    for (const chunkSize of [1000, 65_536])
      await expect(verifyBackup(fileOf(content, { chunkSize }))).rejects.toThrow(words)
  })

  it('checks the file before it starts a database', async () => {
    const REGDESK_DATA = join(scratchFolder(), 'data')
    const cut = scratchFile('cut.gz', whole.subarray(0, -1))
    expect(await run(['restore', cut], { REGDESK_DATA })).toMatchObject(
      failure('cut.gz: The backup is damaged'),
    )
    expect(await run(['restore', newPath()], { REGDESK_DATA })).toMatchObject(failure('no such file'))
    expect(existsSync(REGDESK_DATA)).toBe(false)
  })

  it.each([
    ['a newer regdesk', ({ manifest }) => manifest.migrations.push({ name: '29990101_next', checksum: '' })],
    ['has changed', ({ manifest }) => (manifest.migrations[0].checksum = 'other')],
  ])('refuses a backup of which it says "%s"', async (words, edit) => {
    const DATABASE_URL = await freshDatabase({ migrated: false })
    expect(await run(['restore', repack(KEPT, edit)], { DATABASE_URL })).toMatchObject(failure(words))
    expect(await administer(DATABASE_URL, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([])
  })

  it('keeps nothing of a backup that fails on the way, and can then restore a good one', async () => {
    const DATABASE_URL = await olderDatabase(unpack(KEPT).manifest.migrations.length)
    const before = await stateOf(DATABASE_URL)
    for (const [words, edit] of [
      [
        'No migration makes the column',
        (parts) => (tableIn(parts, 'zones').columns[1] = `name) FROM PROGRAM 'true' --`),
      ],
      ['invalid input syntax', ({ rows }) => (rows.zones[0] = `x${rows.zones[0]}`)],
      ['damaged', ({ rows }) => (rows.zones[1] = '\\.')],
      ['violates foreign key', ({ rows }) => (rows.zones[0] = `99${rows.zones[0]}`)],
    ]) {
      expect(await run(['restore', repack(KEPT, edit)], { DATABASE_URL })).toMatchObject(failure(words))
      expect(await stateOf(DATABASE_URL)).toEqual(before)
    }
    await restoreInto(DATABASE_URL, KEPT)
  })

  it.each([
    ['a zone', true, `INSERT INTO zones (name) VALUES ('a')`],
    ['an edited schedule', true, 'UPDATE schedules SET paused = true'],
    ['a row that has no history', true, `INSERT INTO glue VALUES ('ns.a', 'a', '192.0.2.1')`],
    ['tables of something else', false, 'CREATE TABLE recipes ()'],
  ])('refuses a database with %s', async (_, migrated, sql) => {
    const DATABASE_URL = await freshDatabase({ migrated })
    await administer(DATABASE_URL, sql)
    const before = await tablesOf(DATABASE_URL)
    expect(await run(['restore', KEPT], { DATABASE_URL })).toMatchObject(failure('holds data'))
    expect(await tablesOf(DATABASE_URL)).toEqual(before)
  })

  it('refuses a database that gets data while it waits for it', async () => {
    const DATABASE_URL = await freshDatabase()
    const writer = await connectTo(DATABASE_URL)
    await writer.query(`BEGIN; INSERT INTO glue VALUES ('ns.a', 'a', '192.0.2.1')`)
    const command = start(['restore', KEPT], { DATABASE_URL })
    await expect.poll(() => administer(DATABASE_URL, WAITING)).toHaveLength(1)
    await writer.query('COMMIT')
    expect(await command.ended).toMatchObject(failure('holds data'))
  })

  it('takes a database on which a worker has only idled', async () => {
    const DATABASE_URL = await freshDatabase()
    await administer(DATABASE_URL, 'UPDATE schedules SET next_run_at = now()')
    const worker = start(['worker'], { DATABASE_URL, REGDESK_DATA: scratchFolder() })
    const notRun =
      'SELECT id FROM schedules EXCEPT SELECT schedule_id FROM schedule_runs WHERE finished_at IS NOT NULL'
    await expect.poll(() => administer(DATABASE_URL, notRun)).toEqual([])
    await worker.stop()
    expect(await run(['restore', KEPT], { DATABASE_URL })).toMatchObject({ status: 0, stderr: '' })
  })
})
