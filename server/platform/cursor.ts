import { clearLogs } from '@prisma/debug'
import { Prisma, type Db } from './database.ts'

let opened = 0

/** Goes through a query's rows a batch at a time. `db` must be a transaction; the one column must be JSON as text. */
export async function* batchesOf<Row>(db: Db, query: Prisma.Sql, size = 2000): AsyncIterable<Row[]> {
  const cursor = Prisma.raw(`cursor_${++opened}`)
  await db.$executeRaw`DECLARE ${cursor} NO SCROLL CURSOR FOR SELECT row FROM (${query}) q (row)`
  for (;;) {
    const rows = await db.$queryRaw<{ row: string }[]>`FETCH ${Prisma.raw(String(size))} FROM ${cursor}`
    if (rows.length === 0) break
    yield rows.map(({ row }) => JSON.parse(row) as Row)
    // The adapter remembers the values of its last hundred statements.
    clearLogs()
  }
  await db.$executeRaw`CLOSE ${cursor}`
}
