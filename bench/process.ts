import assert from 'node:assert/strict'
import type pg from 'pg'
import { writeStatement } from './payments.ts'
import {
  LARGE,
  median,
  rate,
  regdesk,
  ROUNDS,
  secondsOf,
  USUAL,
  withClient,
  type Measured,
  type Stage,
} from './stage.ts'

export async function benchProcess(stage: Stage): Promise<void> {
  async function imported(count: number): Promise<string> {
    const url = await stage.freshDatabase()
    await regdesk(url, 'payments', 'import', await writeStatement(stage.folder, 'transproc', count))
    return url
  }
  async function processing(url: string, count: number): Promise<Measured> {
    const measured = await regdesk(url, 'payments', 'process')
    assert.equal(measured.result.processed, count)
    assert.deepEqual((await regdesk(url, 'ledger', 'check')).result.problems, [])
    return measured
  }

  const [bare, ours]: [number[], Measured[]] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    const url = await imported(USUAL)
    bare.push(await withClient(url, bareProcess))
    ours.push(await processing(url, USUAL))
  }
  const seconds = median(ours.map((each) => each.seconds))
  console.log(`bare baseline   ${rate(USUAL, median(bare))}`)
  console.log(
    `regdesk         ${rate(USUAL, seconds)}, ${(median(bare) / seconds).toFixed(2)} of the baseline, ${median(ours.map((each) => each.megabytes)).toFixed(0)} MB resident`,
  )
  if (!LARGE) return
  const large = await processing(await imported(LARGE), LARGE)
  console.log(
    `${LARGE.toLocaleString('en').padEnd(15)} ${rate(LARGE, large.seconds)}, ${large.megabytes.toFixed(0)} MB resident`,
  )
}

// The least that such books need: primary keys, a unique invoice number, and one invoice for each payment.
const BARE_TABLES = `
  CREATE SCHEMA bare;
  CREATE TABLE bare.payments AS SELECT id, date, amount, variable_symbol, 'IMPORTED' AS state FROM payments JOIN bank_entries USING (id) ORDER BY id;
  ALTER TABLE bare.payments ADD PRIMARY KEY (id);
  CREATE TABLE bare.credits AS SELECT id, variable_symbol, 0::bigint AS balance FROM registrars;
  CREATE TABLE bare.invoices (id bigserial PRIMARY KEY, number bigint UNIQUE, payment_id bigint UNIQUE, registrar_id int, date date, net bigint, vat bigint);
  CREATE TABLE bare.ledger (id bigserial PRIMARY KEY, invoice_id bigint, account text, amount bigint);
  CREATE TABLE bare.attempts (id bigserial PRIMARY KEY, payment_id bigint, code text, at timestamptz DEFAULT now());
  ANALYZE bare.payments, bare.credits`

const BARE_BATCH = `
  WITH paid AS (
    UPDATE bare.payments SET state = 'PROCESSED' WHERE id > $1 AND id <= $1 + 2000 RETURNING *, round(amount * 21 / 121.0)::bigint AS vat
  ), invoice AS (
    INSERT INTO bare.invoices (number, payment_id, registrar_id, date, net, vat)
    SELECT $1 + row_number() OVER (), paid.id, credit.id, date, amount - vat, vat FROM paid JOIN bare.credits credit USING (variable_symbol)
    RETURNING *
  ), ledger AS (
    INSERT INTO bare.ledger (invoice_id, account, amount)
    SELECT id, line.* FROM invoice, LATERAL (VALUES ('BANK', net + vat), ('CREDIT', -net), ('VAT', -vat)) line
  ), attempt AS (
    INSERT INTO bare.attempts (payment_id, code) SELECT id, 'ACCEPTED' FROM paid
  )
  UPDATE bare.credits SET balance = balance + moved.net
  FROM (SELECT registrar_id, sum(net) AS net FROM invoice GROUP BY 1) moved WHERE id = registrar_id`

/** One statement for each 2,000 payments, from a running process. Returns the seconds it took. */
async function bareProcess(client: pg.Client): Promise<number> {
  await client.query(BARE_TABLES)
  await client.query('CHECKPOINT')
  const seconds = await secondsOf(async () => {
    for (let done = 0; done < USUAL; done += 2000) await client.query(BARE_BATCH, [done])
  })
  assert.deepEqual((await client.query('SELECT count(*)::int FROM bare.ledger')).rows, [{ count: 3 * USUAL }])
  await client.query('DROP SCHEMA bare CASCADE')
  await client.query('CHECKPOINT')
  return seconds
}
