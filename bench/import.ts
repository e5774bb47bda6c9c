import assert from 'node:assert/strict'
import { createReadStream } from 'node:fs'
import type pg from 'pg'
import { SaxesParser } from 'saxes'
import { writeStatement } from './payments.ts'
import {
  LARGE,
  median,
  rate,
  regdesk,
  ROUNDS,
  secondsOf,
  sql,
  USUAL,
  withClient,
  type Measured,
  type Stage,
} from './stage.ts'

export async function benchImport(stage: Stage): Promise<void> {
  async function importing(path: string, count: number): Promise<Measured> {
    const measured = await regdesk(await stage.freshDatabase(), 'payments', 'import', path)
    assert.equal(measured.result.imported, count)
    return measured
  }

  const path = await writeStatement(stage.folder, 'transproc', USUAL)
  const [bare, ours]: [number[], number[]] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(
      await withClient(await stage.freshDatabase(), (client) => secondsOf(() => bareImport(client, path))),
    )
    ours.push((await importing(path, USUAL)).seconds)
  }
  console.log(`bare baseline   ${rate(USUAL, median(bare))}`)
  console.log(
    `transproc       ${rate(USUAL, median(ours))}, ${(median(bare) / median(ours)).toFixed(2)} of the baseline`,
  )

  for (const format of ['camt', 'mt940', 'csv'] as const) {
    const { seconds } = await importing(await writeStatement(stage.folder, format, USUAL), USUAL)
    console.log(`${format.padEnd(15)} ${rate(USUAL, seconds)}`)
  }
  const url = await stage.freshDatabase()
  await sql(
    url,
    `INSERT INTO webhooks (name, url, events, entity_types, secret) VALUES ('', '', '{payment.imported}', '{}', '')`,
  )
  console.log(`with a webhook  ${rate(USUAL, (await regdesk(url, 'payments', 'import', path)).seconds)}`)
  if (!LARGE) return
  const { seconds, megabytes } = await importing(
    await writeStatement(stage.folder, 'transproc', LARGE),
    LARGE,
  )
  console.log(
    `${LARGE.toLocaleString('en').padEnd(15)} ${rate(LARGE, seconds)}, ${(seconds / median(ours)).toFixed(1)} times as long, ${megabytes.toFixed(0)} MB resident`,
  )
}

const FIELDS = [
  'ident',
  'account_number',
  'account_bank_code',
  'const_symbol',
  'var_symbol',
  'spec_symbol',
  'price',
  'memo',
  'date',
  'name',
]

/** saxes into one insert for each batch, in a running process. One table, with a key, a uuid and a duplicate key. */
async function bareImport(client: pg.Client, path: string): Promise<void> {
  await client.query(`
    CREATE TABLE bare (
      id bigserial PRIMARY KEY, uuid uuid UNIQUE DEFAULT gen_random_uuid(), ident text, account_number text, account_bank_code text,
      const_symbol text, var_symbol text, spec_symbol text, price numeric, memo text, date date, name text, UNIQUE (ident, date, price)
    ); BEGIN`)
  const types = FIELDS.map(
    (field, index) => `$${index + 1}::${{ price: 'numeric', date: 'date' }[field] ?? 'text'}[]`,
  )
  const items: Record<string, string>[] = []
  const insert = (batch: typeof items): Promise<unknown> =>
    client.query(
      `INSERT INTO bare (${FIELDS.join()}) SELECT * FROM unnest(${types.join()})`,
      FIELDS.map((field) => batch.map((item) => item[field])),
    )

  const parser = new SaxesParser()
  let item: Record<string, string> = {}
  let text = ''
  parser.on('opentag', ({ name }) => {
    text = ''
    if (name === 'item') item = {}
  })
  parser.on('text', (piece) => (text += piece))
  parser.on('closetag', ({ name }) => (name === 'item' ? items.push(item) : (item[name] = text)))
  const pieces: AsyncIterable<string> = createReadStream(path, 'utf8')
  for await (const piece of pieces) {
    parser.write(piece)
    if (items.length >= 2000) await insert(items.splice(0))
  }
  await insert(items)
  await client.query('COMMIT')
}
