import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { readSettings } from '../../server/platform/settings.ts'
import { startScriptWorker } from '../../server/scripts/worker.ts'
import { scratchFolder } from './files.ts'
import { openOrganizations } from './organizations.ts'

const RUN = `query ($id: ID!) {
  scriptRun(id: $id) {
    id status committed finishedAt output inputs progress
    log(first: 100) { totalCount nodes { level message } }
    changes(first: 100) { nodes { action entity title fields { name before after } } }
  }
}`
export const RUN_SCRIPT =
  'mutation ($input: RunScriptInput!) { runScript(input: $input) { run { id } errors { code field message } } }'

/** A registry whose scripts folder holds `files`. A TypeScript file gets the SDK's import for free. */
export async function openScripts(files, { worker = true, ...options } = {}) {
  const folder = scratchFolder()
  const write = (name, source) =>
    writeFileSync(
      join(folder, name),
      name.endsWith('.ts') ? `import { defineScript, vars } from 'regdesk/sdk'\n${source}` : source,
    )
  for (const [name, source] of Object.entries(files)) write(name, source)
  const api = await openOrganizations({ scriptsFolder: folder, ...options })
  const startWorker = async () =>
    onTestFinished(
      await startScriptWorker(api.database, api.call.config.scripts, {
        ...readSettings(scratchFolder()),
        drainSeconds: 0,
      }),
    )
  if (worker) await startWorker()
  const admin = await api.as('admin')

  async function read(id) {
    const { scriptRun: run } = await admin.data(RUN, { id })
    return { ...run, said: run.log.nodes.map(({ message }) => message).join('\n') }
  }
  async function finished(id) {
    await expect.poll(async () => (await read(id)).finishedAt, { timeout: 40_000 }).not.toBeNull()
    return read(id)
  }
  async function start(script, input = {}, client = admin) {
    const { run, errors } = (await client.data(RUN_SCRIPT, { input: { script, ...input } })).runScript
    expect(errors).toEqual([])
    return run.id
  }
  return {
    ...api,
    folder,
    write,
    startWorker,
    admin,
    read,
    finished,
    start,
    run: async (...given) => finished(await start(...given)),
  }
}

/** Every row of every table but those named, as text. */
export async function snapshot(db, except = /^$/) {
  const tables = await db.$queryRaw`
    SELECT tablename::text AS name, query_to_xml(format('SELECT t::text FROM %I.%I t ORDER BY 1', schemaname, tablename), false, false, '')::text AS rows
    FROM pg_tables WHERE schemaname = 'public' OR tablename = '_private_jobs'`
  return Object.fromEntries(
    tables.filter(({ name }) => !except.test(name)).map(({ name, rows }) => [name, rows]),
  )
}
