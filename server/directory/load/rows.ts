import { z } from 'zod'
import { authorise, type Call } from '../../access/viewer.ts'
import { present } from '../../platform/collections.ts'
import { Prisma, type Db } from '../../platform/database.ts'
import { clearable, line, parseInput } from '../../platform/input.ts'
import type { LoadReport, Place } from '../../platform/load-report.ts'
import { refuse, Refusal } from '../../platform/refusal.ts'
import { selectRows } from '../../platform/rows.ts'
import { KINDS, RECORD_TYPES, type ParentType, type RecordType, type Values } from '../records/kinds.ts'
import { insertRows, refuseBrokenRule, updateRows } from '../records/store.ts'

const { raw, sql } = Prisma

const BATCH_SIZE = 2000

const STRANDS = sql`exchange_id IN (
  SELECT exchange_id FROM connections WHERE deleted_at IS NULL AND NOT (is_inside(ipv4, exchange_id) AND is_inside(ipv6, exchange_id)))`
const OWNS_REGISTRARS = sql`deleted_at IS NOT NULL AND id IN (SELECT owner_id FROM registrars)`

/** What a file says of one record. Its parents are named by their keys; an exchange also by its LAN's. */
interface Row {
  place: Place
  key: string
  values: Values
  parents: Partial<Record<ParentType, string>>
  isDeleted?: boolean
}

type Known = Map<string, { id: number; isDeleted: boolean }>

function lineOf(type: RecordType): z.ZodType {
  const { fields, parents } = KINDS[type]
  const names = {
    ...Object.fromEntries(parents.map((parent) => [parent, line()])),
    ...(type === 'exchange' && { lanKey: clearable(line()) }),
  }
  return z
    .strictObject({ ...fields, ...names })
    .partial()
    .extend({ key: line() })
}

// Making a schema costs far more than using one.
const LINES = new Map(RECORD_TYPES.map((type) => [type, lineOf(type)]))

/** The directory's records of one load. They wait in memory, and are then stored parents first. */
export class DirectoryRows {
  readonly #rows = new Map<RecordType, Map<string, Row>>()
  /** Organisations' ids. A file that has not heard of a merge must not half undo it. */
  readonly #mergedInto = new Map<number, number>()

  constructor(readonly report: LoadReport) {}

  /** A later row with the same key adds to the earlier one. */
  add(type: RecordType, row: Row): void {
    const rows = this.#rows.get(type) ?? new Map<string, Row>()
    const earlier = rows.get(row.key)
    const values = { ...earlier?.values, ...row.values }
    this.#rows.set(
      type,
      rows.set(row.key, { ...earlier, ...row, values, parents: { ...earlier?.parents, ...row.parents } }),
    )
  }

  /** A line of the load format. */
  addLine(type: RecordType, place: Place, given: Values): void {
    const { parents } = KINDS[type]
    const { key, ...values } = parseInput(present(LINES.get(type)), given) as Values & { key: string }
    const [named, own] = [true, false].map((isParent) =>
      Object.entries(values).filter(([name]) => parents.some((parent) => parent === name) === isParent),
    )
    this.add(type, {
      place,
      key,
      values: Object.fromEntries(own ?? []),
      parents: Object.fromEntries(named ?? []),
      isDeleted: false,
    })
  }

  async apply({ db, viewer }: Call): Promise<void> {
    if (this.#rows.size === 0) return
    for (const action of ['create', 'update', 'delete'] as const) authorise(viewer, action, 'org')
    // Prefixes are stored before the connections that leave them.
    await db.$executeRaw`SET CONSTRAINTS in_use DEFERRED`
    for (const { sourceId, targetId } of await db.merge.findMany({
      where: { undoneAt: null },
      omit: { moves: true },
    }))
      this.#mergedInto.set(sourceId, targetId)
    for (const type of RECORD_TYPES) {
      await deleteOrphans(db, type)
      const rows = [...(this.#rows.get(type)?.values() ?? [])]
      if (rows.length === 0) continue
      const known = await knownOf(db, type, 'key')
      const parents = new Map<ParentType, Known>()
      for (const parent of KINDS[type].parents)
        parents.set(
          parent,
          await knownOf(
            db,
            parent,
            ...(parent === 'organization' ? ['name'] : parent === 'exchange' ? ['lan_key'] : []),
            'key',
          ),
        )
      const ready = rows.flatMap((row) => this.#prepare(type, row, known, parents))
      // Deletions first, since they free names and addresses.
      ready.sort((a, b) => Number(!a.values.deletedAt) - Number(!b.values.deletedAt))
      for (let start = 0; start < ready.length; start += BATCH_SIZE)
        await this.#store(db, type, ready.slice(start, start + BATCH_SIZE))
      // The rows that refer to a bad one would only repeat its fault.
      this.report.refuseIfBad()
    }
    await this.#rejectInUse(
      db,
      'prefix',
      'Connections would be left outside the prefixes of its exchange',
      STRANDS,
    )
    await this.#rejectInUse(db, 'organization', 'The organisation still owns registrars', OWNS_REGISTRARS)
    this.report.refuseIfBad()
    await db.$executeRaw`SET CONSTRAINTS in_use IMMEDIATE`.catch(refuseBrokenRule)
  }

  async #rejectInUse(db: Db, type: RecordType, message: string, where: Prisma.Sql): Promise<void> {
    const rows = this.#rows.get(type)
    if (!rows) return
    for (const { key } of await db.$queryRaw<
      { key: string }[]
    >`SELECT key FROM ${raw(KINDS[type].table)} own WHERE ${where}`) {
      const row = rows.get(key)
      if (row) this.report.reject(row.place, [{ code: 'IN_USE', field: null, message }])
    }
  }

  #prepare(type: RecordType, row: Row, known: Known, parents: Map<ParentType, Known>): Row[] {
    const stored = known.get(row.key)
    const values: Values = { ...row.values, key: row.key, id: stored?.id }
    if (row.isDeleted && !stored) return []
    if (type === 'organization' && stored && this.#mergedInto.has(stored.id)) {
      this.report.note(
        row.place,
        'An organisation that has been merged is skipped. Its records go to the one that took it',
      )
      return []
    }
    if (row.isDeleted !== undefined && row.isDeleted !== (stored?.isDeleted ?? false))
      values.deletedAt = row.isDeleted ? new Date() : null
    try {
      for (const [parent, ofParent] of parents) {
        const name = row.parents[parent]
        if (name === undefined && stored) continue
        if (name === undefined) refuse('INVALID', 'Required', parent)
        const id = ofParent.get(name)?.id ?? refuse('NOT_FOUND', `There is no ${parent} ${name}`, parent)
        values[`${parent}Id`] = parent === 'organization' ? this.#heirOf(id) : id
      }
      const missing = KINDS[type].required.find((field) => !stored && values[field] == null)
      if (missing) refuse('INVALID', 'Required', missing)
      return [{ ...row, values }]
    } catch (error) {
      this.report.rejecting(row.place)(error)
      return []
    }
  }

  #heirOf(id: number): number {
    const target = this.#mergedInto.get(id)
    return target === undefined ? id : this.#heirOf(target)
  }

  /** A batch that the database refuses is halved until the rows at fault stand alone. */
  async #store(outer: Db, type: RecordType, rows: Row[]): Promise<void> {
    const [fresh = [], known = []] = [false, true].map((isKnown) =>
      rows.map(({ values }) => values).filter(({ id }) => Boolean(id) === isKnown),
    )
    try {
      const updated = await outer.$transaction(async (db) => {
        const count = await updateRows(db, type, known)
        await insertRows(db, type, fresh)
        return count
      })
      this.report.tally.created += fresh.length
      this.report.tally.updated += updated
      this.report.tally.unchanged += known.length - updated
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const [first] = rows
      if (first && rows.length === 1) return this.report.reject(first.place, error.problems)
      for (const half of [rows.slice(0, rows.length >> 1), rows.slice(rows.length >> 1)])
        await this.#store(outer, type, half)
    }
  }
}

/** By each of the columns; a later one, and a row that is not deleted, wins a clash. */
async function knownOf(db: Db, type: RecordType, ...columns: string[]): Promise<Known> {
  const rows = await selectRows<{ id: number; isDeleted: boolean; names: (string | null)[] }>(
    db,
    sql`SELECT id, deleted_at IS NOT NULL AS "isDeleted", ARRAY[${raw(columns.join())}] AS names FROM ${raw(KINDS[type].table)} ORDER BY 2 DESC`,
  )
  return new Map(
    columns.flatMap((_column, index) =>
      rows.flatMap(({ names, ...row }) => (names[index] ? [[names[index], row] as const] : [])),
    ),
  )
}

/** What belongs to a record that a file has deleted goes with it, and so frees its ASN or addresses. */
async function deleteOrphans(db: Db, type: RecordType): Promise<void> {
  for (const parent of KINDS[type].parents) {
    await db.$executeRaw`
      UPDATE ${raw(KINDS[type].table)} own SET deleted_at = parent.deleted_at FROM ${raw(KINDS[parent].table)} parent
      WHERE parent.id = ${raw(`own.${parent}_id`)} AND parent.deleted_at IS NOT NULL AND own.deleted_at IS NULL`
  }
}
