import { authorise, type Call } from '../../access/viewer.ts'
import { batchesOf } from '../../platform/cursor.ts'
import { Prisma } from '../../platform/database.ts'
import { parseInput } from '../../platform/input.ts'
import type { LoadReport, Place } from '../../platform/load-report.ts'
import { Spool } from '../../platform/spool.ts'
import { LOADABLE, type Fields } from '../objects/fields.ts'
import { KINDS, pathOf, type ObjectType } from '../objects/kinds.ts'
import { deleteAll, saveAll, type Merged } from './apply.ts'

/** In this order, each type refers only to earlier ones. */
export const LOAD_ORDER = ['contact', 'nsset', 'keyset', 'domain'] as const

interface Staged {
  type: ObjectType
  key: string
  place: Place
  /** Null deletes the object. */
  fields: Fields | null
  /** A handle that names nothing is then left unknown, not refused. */
  lenient: boolean
}

type Said = [file: number, line: number, fields: Fields | null, lenient: boolean]

/** The objects of a load. They wait in the database until all files are read, so a line may refer to a later one. */
export class Staging {
  readonly #counts = new Map<ObjectType, number>()

  private constructor(
    readonly call: Call,
    readonly report: LoadReport,
    private readonly spool: Spool<Staged>,
  ) {}

  static async open(call: Call, report: LoadReport): Promise<Staging> {
    const spool = await Spool.open<Staged>(call.db, 'staged', {
      type: ['text', ({ type }) => type],
      key: ['text', ({ key }) => key],
      said: [
        'text',
        ({ place, fields, lenient }) => JSON.stringify([place.file, place.line, fields, lenient]),
      ],
    })
    return new Staging(call, report, spool)
  }

  /** Checks an object's fields, and keeps them or reports what is wrong. */
  async add(type: ObjectType, place: Place, given: unknown, lenient = false): Promise<void> {
    let fields: Fields
    try {
      fields = parseInput(LOADABLE[type], given)
    } catch (error) {
      return this.report.rejecting(place)(error)
    }
    await this.#keep({ type, key: String(fields[KINDS[type].key]), place, fields, lenient })
  }

  remove(type: ObjectType, place: Place, key: string): Promise<void> {
    return this.#keep({ type, key, place, fields: null, lenient: true })
  }

  #keep(staged: Staged): Promise<void> {
    this.#counts.set(staged.type, (this.#counts.get(staged.type) ?? 0) + 1)
    return this.spool.add(staged)
  }

  /** Stores everything. `onProgress` hears the share that is done. */
  async apply(onProgress: (share: number) => void): Promise<void> {
    const { db, viewer } = this.call
    await this.spool.settle()
    const doomed = new Map<ObjectType, Merged[]>()
    let done = 0
    for (const type of LOAD_ORDER.filter((each) => this.#counts.has(each))) {
      for (const action of ['create', 'update', 'delete'] as const) authorise(viewer, action, pathOf(type))
      const removed: Merged[] = []
      const byKey = Prisma.sql`
        SELECT json_build_array(key, json_agg(said::json ORDER BY position))::text
        FROM (SELECT key COLLATE "C", said, position FROM staged WHERE type = ${type}) q GROUP BY key ORDER BY key`
      for await (const batch of batchesOf<[string, Said[]]>(db, byKey)) {
        const objects = batch.map(([key, said]) => merge(key, said))
        removed.push(...objects.filter(({ fields }) => !fields))
        await saveAll(db, this.report, type, objects)
        done += batch.reduce((sum, [, said]) => sum + said.length, 0)
        onProgress(done / this.spool.count)
      }
      doomed.set(type, removed)
      await this.#analyse(type)
    }
    for (const [type, objects] of [...doomed].reverse()) await deleteAll(db, this.report, type, objects)
  }

  /** Otherwise the next type's foreign keys, and the first lookups, would be planned for a tiny table. */
  async #analyse(type: ObjectType): Promise<void> {
    if ((this.#counts.get(type) ?? 0) < 1000) return
    const { table, contacts } = KINDS[type]
    await this.call.db.$executeRaw`ANALYZE ${Prisma.raw([table, contacts?.table ?? []].flat().join())}`
  }
}

/** Later lines about one object override earlier ones, field by field. */
function merge(key: string, said: readonly Said[]): Merged {
  return said.reduce<Merged>(
    ({ fields: before }, [file, line, fields, lenient]) => ({
      key,
      place: { file, line },
      lenient,
      fields:
        fields && before
          ? {
              ...before,
              ...fields,
              address: { ...(before.address as object), ...(fields.address as object) },
            }
          : fields,
    }),
    { key, place: { file: 0, line: 0 }, fields: null, lenient: false },
  )
}
