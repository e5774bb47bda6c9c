import { groupBy } from '../../platform/collections.ts'
import { Prisma, type ChangeAction, type Db } from '../../platform/database.ts'
import { arrayLiteral, selectRows } from '../../platform/rows.ts'
import { SCRIPT_LIMITS } from '../settings.ts'
import { cleaned, log } from './reports.ts'

type Columns = Record<string, unknown>

interface Recorded {
  action: ChangeAction
  entity: string
  entity_id: string
  before: Columns | null
  after: Columns | null
}

export interface ChangedField {
  name: string
  before: string | null
  after: string | null
}

export interface ListedChange extends Pick<Recorded, 'action' | 'entity' | 'entity_id'> {
  title: string | null
  fields: ChangedField[]
}

/** The column that names a row of each table. */
const NAMES: Partial<Record<string, string>> = {
  registrars: 'handle',
  contacts: 'handle',
  nssets: 'handle',
  keysets: 'handle',
  domains: 'name',
  zones: 'name',
  organizations: 'name',
  networks: 'name',
  facilities: 'name',
  exchanges: 'name',
  users: 'name',
  registrar_groups: 'name',
  schedules: 'name',
  bank_accounts: 'number',
  invoices: 'number',
}

/** Tables of links file their changes under a row of another. */
const FILED_UNDER: Partial<Record<string, string>> = {
  zone_access: 'registrars',
  domain_admins: 'domains',
  nsset_contacts: 'nssets',
  keyset_contacts: 'keysets',
  group_members: 'registrar_groups',
}

function tableReferredTo(entity: string, column: string): string | undefined {
  const what = /^(.+)_id$/.exec(column)?.[1] ?? ''
  const table =
    {
      facility: 'facilities',
      registrant: 'contacts',
      creator: 'registrars',
      owner: entity === 'registrars' ? 'organizations' : 'users',
    }[what] ?? `${what}s`
  return table in NAMES ? table : undefined
}

/** Where the history stands now. Whatever the run adds comes after it. */
export const historyMark = async (db: Db): Promise<bigint> =>
  (await db.change.aggregate({ _max: { id: true } }))._max.id ?? 0n

/** The run's own history, read before it can be rolled back. Ids are spelt by the names that they stand for. */
export async function listChanges(db: Db, mark: bigint, via: string): Promise<ListedChange[]> {
  const changes = await selectRows<Recorded>(
    db,
    Prisma.sql`
      SELECT action, entity, entity_id, before, after FROM changes WHERE id > ${mark} AND via = ${via}
      ORDER BY id LIMIT ${SCRIPT_LIMITS.changes + 1}`,
  )
  if (changes.splice(SCRIPT_LIMITS.changes).length > 0)
    log.warning(`Only the first ${SCRIPT_LIMITS.changes.toLocaleString('en')} changes are listed.`)
  const names = await namesIn(db, changes)

  return changes.map(({ action, entity, entity_id, before, after }) => {
    const field = (column: string): ChangedField => {
      const table = tableReferredTo(entity, column)
      const spell = (value: unknown): string | null => {
        if (value == null || (Array.isArray(value) && value.length === 0)) return null
        const text = typeof value === 'string' ? value : JSON.stringify(value)
        return names.get(`${table} ${text}`) ?? cleaned(text)
      }
      return {
        name: table ? column.replace(/_id$/, '') : column,
        before: spell(before?.[column]),
        after: spell(after?.[column]),
      }
    }
    const fields = Object.keys({ ...before, ...after })
      .filter((column) => column !== 'id')
      .map(field)
    const title = names.get(`${FILED_UNDER[entity] ?? entity} ${entity_id}`) ?? null
    return { action, entity, entity_id, title, fields: fields.filter((each) => each.before !== each.after) }
  })
}

/** By table and id. Rows that the run deleted are named from its history. */
async function namesIn(db: Db, changes: readonly Recorded[]): Promise<Map<string, string>> {
  const names = new Map<string, string>()
  const wanted = changes.flatMap(({ entity, entity_id, before, after }) => {
    const name = before?.[NAMES[entity] ?? '']
    if (typeof name === 'string') names.set(`${entity} ${entity_id}`, cleaned(name))
    const columns = [...Object.entries(before ?? {}), ...Object.entries(after ?? {})]
    return [
      { table: FILED_UNDER[entity] ?? entity, id: entity_id },
      ...columns.flatMap(([column, id]) =>
        typeof id === 'number' ? { table: tableReferredTo(entity, column) ?? '', id: String(id) } : [],
      ),
    ]
  })
  for (const [table, ofTable] of groupBy(wanted, (each) => each.table)) {
    const column = NAMES[table]
    if (!column) continue
    const rows = await selectRows<{ id: string; name: string }>(
      db,
      Prisma.sql`
        SELECT id::text, ${Prisma.raw(column)} AS name FROM ${Prisma.raw(table)}
        WHERE id = ANY (${arrayLiteral([...new Set(ofTable.map(({ id }) => id))])}::bigint[])`,
    )
    for (const { id, name } of rows) names.set(`${table} ${id}`, cleaned(name))
  }
  return names
}

export async function storeChanges(db: Db, runId: number, changes: readonly ListedChange[]): Promise<void> {
  const rows = changes.map((change, index) => ({ ...change, run_id: runId, number: index + 1 }))
  await db.$executeRaw`INSERT INTO script_changes SELECT * FROM jsonb_populate_recordset(NULL::script_changes, ${JSON.stringify(rows)}::jsonb)`
}
