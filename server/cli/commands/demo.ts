import { existsSync } from 'node:fs'
import type { GraphQLSchema } from 'graphql'
import type pg from 'pg'
import { createUser } from '../../access/users.ts'
import { importIxf } from '../../directory/ixf/import.ts'
import { processPayments } from '../../payments/chain/process-payments.ts'
import { importStatement } from '../../payments/import/import-statement.ts'
import { isEmptyDatabase } from '../../platform/empty-database.ts'
import { log } from '../../platform/log.ts'
import { describeMoney } from '../../platform/money.ts'
import { packagePath } from '../../platform/package-root.ts'
import { refuse } from '../../platform/refusal.ts'
import { readSettings } from '../../platform/settings.ts'
import { openFile } from '../../platform/source-file.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { DEFAULT_CONFIG } from '../load-config.ts'
import { loadFiles } from '../load/load.ts'
import { asOperator, type Operator } from '../operator.ts'
import { formatTable } from '../output.ts'
import { serveUntilInterrupted, type ServeOptions } from './serve.ts'

const MARKER = { name: 'demo' }
const SAMPLES = ['setup.jsonl', 'registry.jsonl', 'directory.jsonl']
const ADMINISTRATOR = 'admin@example.org'

export async function demo(loadSchema: () => Promise<GraphQLSchema>, options: ServeOptions): Promise<void> {
  const settings = readSettings('.regdesk-demo')
  if (!existsSync(DEFAULT_CONFIG)) settings.configFile ??= packagePath('examples/demo', DEFAULT_CONFIG)
  settings.scriptsFolder ??= packagePath('examples/scripts')
  // A line for each request would scroll the password away.
  if (!process.env.REGDESK_LOG) log.level = 'warn'
  const schema = await loadSchema()
  await asOperator(
    async (operator) => {
      const password = await setUpOnce(operator)
      await showMainJob(operator)
      if (password) console.log(`Sign in as ${ADMINISTRATOR}, password (shown this once): ${password}`)
      else console.log(`Sign in as ${ADMINISTRATOR}, with the password from the first start.`)
      if (!settings.databaseUrl)
        console.log(`Other commands reach the demo with REGDESK_DATA=${settings.dataFolder}`)
      await serveUntilInterrupted(operator, schema, options)
    },
    settings,
    refuseRealDatabase,
  )
}

/** Runs before migrating, which is a write too. */
async function refuseRealDatabase(client: pg.ClientBase): Promise<void> {
  if (await isEmptyDatabase(client)) return
  const finds = async (sql: string): Promise<boolean> => (await client.query(sql)).rowCount === 1
  const isDemo =
    (await finds(`SELECT WHERE to_regclass('markers') IS NOT NULL AND to_regclass('changes') IS NOT NULL`)) &&
    (await finds(`SELECT FROM markers WHERE name = '${MARKER.name}'`))
  if (isDemo) return
  refuse(
    'NOT_A_DEMO',
    'This database holds data that is not the demo’s. Unset DATABASE_URL and REGDESK_DATA, or use regdesk serve',
  )
}

/** The administrator's password on the first start, and null after it. */
function setUpOnce(operator: Operator): Promise<string | null> {
  return inTransaction(operator, async (call) => {
    const { count } = await call.db.marker.createMany({ data: MARKER, skipDuplicates: true })
    if (count === 0) return null
    await loadFiles(
      call,
      await Promise.all(SAMPLES.map((name) => openFile(packagePath('examples/demo', name)))),
    )
    const { id: exchangeId } = await call.db.exchange.findFirstOrThrow()
    await importIxf(call, { exchangeId, file: await openFile(packagePath('examples/demo/ixf.json')) })
    return (await createUser(call, { email: ADMINISTRATOR, role: 'admin' })).password
  })
}

async function showMainJob(operator: Operator): Promise<void> {
  const file = await openFile(packagePath('examples/demo/statement.xml'))
  const { imported, duplicates } = await importStatement(operator, { file })
  const { processed, deferred } = await processPayments(operator, {})
  const credits = await operator.db.credit.findMany({
    include: { registrar: true, zone: true },
    orderBy: [{ registrar: { handle: 'asc' } }, { zoneId: 'asc' }],
  })
  const rows = credits.map(({ registrar, zone, balance, currency }) => [
    registrar.name,
    zone.name,
    describeMoney({ minor: balance, currency }),
  ])
  console.log(
    `\nSample statement: ${imported} imported, ${duplicates} duplicates; ${processed} processed, ${deferred} deferred\n`,
  )
  console.log(`${formatTable([['Registrar', 'Zone', 'Credit'], ...rows], [2])}\n`)
}
