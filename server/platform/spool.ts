import { clearLogs } from '@prisma/debug'
import { Prisma, type Db } from './database.ts'
import { tableOf, type Column } from './rows.ts'

const BATCH = 1000

/** A temporary table that is filled a row at a time, for sorting more than fits in memory. */
export class Spool<Row> {
  count = 0
  #waiting: Row[] = []

  private constructor(
    private readonly db: Db,
    private readonly name: Prisma.Sql,
    private readonly columns: Record<string, Column<Row>>,
  ) {}

  /** Replaces any earlier table of that name. `db` must be a transaction, whose end drops it. */
  static async open<Row>(db: Db, name: string, columns: Record<string, Column<Row>>): Promise<Spool<Row>> {
    const table = Prisma.raw(`pg_temp.${name}`)
    const definitions = Object.entries(columns).map(([column, [type]]) => `${column} ${type}`)
    await db.$executeRaw`DROP TABLE IF EXISTS ${table}`
    await db.$executeRaw`CREATE TABLE ${table} (${Prisma.raw(definitions.join())}, position serial) ON COMMIT DROP`
    return new Spool(db, table, columns)
  }

  async add(row: Row): Promise<void> {
    this.count++
    if (this.#waiting.push(row) >= BATCH) await this.#flush()
  }

  /** Makes all rows readable, and tells the planner about them. */
  async settle(): Promise<void> {
    await this.#flush()
    await this.db.$executeRaw`ANALYZE ${this.name}`
  }

  async #flush(): Promise<void> {
    const rows = this.#waiting
    this.#waiting = []
    await this.db.$executeRaw`INSERT INTO ${this.name} SELECT * FROM ${tableOf('given', rows, this.columns)}`
    clearLogs()
  }
}
