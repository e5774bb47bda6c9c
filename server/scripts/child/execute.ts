import type { Call } from '../../access/viewer.ts'
import { present } from '../../platform/collections.ts'
import type { Db } from '../../platform/database.ts'
import { connect } from '../../platform/connect.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { isScript, type ScriptContext } from '../define.ts'
import { applicationName, type Argument, type RunOrder } from '../protocol.ts'
import { SCRIPT_LIMITS } from '../settings.ts'
import { historyMark, listChanges, storeChanges, type ListedChange } from './changes.ts'
import { allowCommit, forbidCommit, readOnlyUnlessAsked, requireTransaction } from './commit-guard.ts'
import { loadData, scriptFile } from './files.ts'
import type { Exports } from './module.ts'
import { cleaned, hide, log, progress } from './reports.ts'
import { scriptDb, Turns } from './turns.ts'

/** Runs an operation of the API. It is handed in, because `server/` never imports the schema. */
export type Operate = (call: Call, document: string, variables: Record<string, unknown>) => Promise<unknown>

/** Runs the script in one transaction, and stores its output and the list of its changes. */
export async function execute(order: RunOrder, loading: Promise<Exports>, operate: Operate): Promise<void> {
  const { runId: id, commit, viewer } = order
  const { db: outside } = connect({
    connectionString: order.settings.databaseUrl,
    application_name: applicationName(id),
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its types do not say so
    onConnect: readOnlyUnlessAsked,
  })
  const transaction = (work: (call: Call) => Promise<void>, rollBack = false): Promise<void> =>
    inTransaction({ db: outside, viewer }, work, { rollBack, readWrite: true })
  let changes: ListedChange[] = []
  let output: string | null = null
  const store = async ({ db }: Call): Promise<void> => {
    await storeChanges(db, id, changes)
    await db.scriptRun.updateMany({ where: { id }, data: { output } })
  }

  async function work(call: Call): Promise<void> {
    const { db } = call
    const mark = await historyMark(db)
    const script = (await loading)[order.exportName]
    if (!isScript(script)) throw new Error('The file no longer has this script')
    const turns = new Turns()
    await forbidCommit(db)
    try {
      const returned = await script.run(await contextOf(order, call, operate, turns))
      if (!(await turns.close()))
        throw new Error(
          'The script returned while a call of db or graphql was unfinished. Await each of them',
        )
      await requireTransaction(db)
      output = asJson(returned)
    } catch (error) {
      await turns.close()
      // After a failed statement the transaction can be read no more.
      changes = await listChanges(db, mark, viewer.via).catch(() => [])
      throw error
    }
    changes = await listChanges(db, mark, viewer.via)
    if (!commit) return
    await allowCommit(db)
    await store(call)
    const where = { id, cancelRequested: false, finishedAt: null }
    if ((await db.scriptRun.updateMany({ where, data: { committed: true } })).count === 0)
      throw new Error('The run was stopped')
  }

  await transaction(work, !commit).catch(async (error: unknown) => {
    await transaction(store).catch(() => {})
    throw error
  })
  if (!commit) await transaction(store)
}

async function contextOf(
  order: RunOrder,
  call: Call,
  operate: Operate,
  turns: Turns,
): Promise<ScriptContext> {
  const { db, viewer } = call
  const data: Record<string, unknown> = {}
  for (const [name, argument] of Object.entries(order.arguments)) data[name] = await valueOf(db, argument)
  const user = await db.user.findUniqueOrThrow({
    where: { id: present(viewer.userId) },
    select: { id: true, name: true, email: true },
  })
  return {
    data,
    commit: order.commit,
    db: scriptDb(db, turns),
    graphql: <Result>(document: string, variables = {}) =>
      turns.take(() => operate(call, document, variables) as Promise<Result>),
    request: { user, address: order.address },
    loadJson: (path) => loadData(order.folder, path, 'json'),
    loadYaml: (path) => loadData(order.folder, path, 'yaml'),
    progress,
    log,
  }
}

async function valueOf(db: Db, argument: Argument): Promise<unknown> {
  if ('fileName' in argument) return scriptFile(argument.fileName, Buffer.from(argument.base64, 'base64'))
  if ('value' in argument) {
    if (argument.isSecret) hide(String(argument.value))
    return argument.value
  }
  const { model, rowIds, many } = argument
  const table = Reflect.get(db, model) as { findMany(query: object): Promise<{ id: number }[]> }
  const rows = await table.findMany({ where: { id: { in: rowIds } } })
  if (rows.length < rowIds.length) throw new Error(`A ${model} that was picked has been deleted`)
  rows.sort((a, b) => rowIds.indexOf(a.id) - rowIds.indexOf(b.id))
  return many ? rows : rows[0]
}

function plain(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (typeof value === 'string') return cleaned(value)
  if (value instanceof Set || value instanceof Map) return [...value]
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  // Only an object with a key to clean is copied, so that a circular one is still found to be so.
  if (Object.keys(value).every((key) => cleaned(key) === key)) return value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [cleaned(key), each]))
}

/** An output that is too long is cut, rather than costing the run its work. */
function asJson(returned: unknown): string | null {
  const json = JSON.stringify(returned ?? null, plain) as string | undefined
  if (!json || json.length <= SCRIPT_LIMITS.outputLength) return json ?? null
  log.warning('The output is longer than 1 MiB, and was cut.')
  return JSON.stringify(
    (typeof returned === 'string' ? cleaned(returned) : json).slice(0, SCRIPT_LIMITS.outputLength),
  )
}
