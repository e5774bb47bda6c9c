import { appendFileSync, readdirSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { defineParser } from '../sdk.ts'
import { importInbox } from '../server/payments/import/inbox.ts'
import { openApi } from './support/api.ts'
import { scratchFolder } from './support/files.ts'
import { ACCOUNT, transproc } from './support/samples.ts'

async function withInbox(config = {}) {
  const folder = scratchFolder()
  const drop = (name, content, minutesAgo = 1) => {
    writeFileSync(join(folder, name), content)
    const time = new Date(Date.now() - minutesAgo * 60_000)
    utimesSync(join(folder, name), time, time)
  }
  const listing = () =>
    readdirSync(folder, { recursive: true })
      .map((name) => name.replace(/\d+-/, ''))
      .sort()
  return { ...(await openApi({ config: { inbox: { folder }, ...config } })), folder, drop, listing }
}

describe('the inbox', () => {
  it('files away what it imports or refuses, once, and leaves what is still being written', async () => {
    const api = await withInbox()
    api.drop('bad.xml', '<html>')
    api.drop('good.xml', transproc([{}]))
    api.drop('fresh.xml', transproc([{}]), 0)
    api.drop('slow.xml.part', transproc([{}]))
    await Promise.all([importInbox(api.call), importInbox(api.call)])

    expect(api.listing()).toEqual([
      'done',
      'done/good.xml',
      'fresh.xml',
      'refused',
      'refused/bad.xml',
      'slow.xml.part',
    ])
    const { statementImports } = await (
      await api.as('viewer')
    ).data('{ statementImports { nodes { fileName imported refusal } } }')
    expect(statementImports.nodes).toEqual([
      { fileName: 'good.xml', imported: 1, refusal: null },
      { fileName: 'bad.xml', imported: 0, refusal: 'bad.xml: This is a web page, not a bank statement' },
    ])
  })

  it('keeps nothing of a file that grows while it is read', async () => {
    const growing = defineParser({
      format: 'growing',
      recognises: () => true,
      async *read({ file }) {
        appendFileSync(file.path, 'more')
        yield { kind: 'entry', line: 1, date: '2026-03-02', amount: '1', account: ACCOUNT }
      },
    })
    const api = await withInbox({ parsers: [growing] })
    api.drop('a.txt', 'start')
    expect(await importInbox(api.call)).toEqual([])
    expect([api.listing(), await api.db.payment.count()]).toEqual([['a.txt'], 0])
  })

  it('is read by a schedule that every new database has', async () => {
    const api = await withInbox()
    api.drop('good.xml', transproc([{}]))
    const schedule = await api.db.schedule.findUnique({ where: { name: 'Read the inbox' } })
    expect(await api.executor.execute(api.call, schedule)).toMatchObject({
      succeeded: true,
      response: { data: { importInbox: { imports: [{ imported: 1 }] } } },
    })
  })
})

it('the original file can be downloaded, byte for byte, by those who may read imports', async () => {
  const api = await openApi()
  const bytes = Buffer.from(`\ufeff${transproc(Array(5000).fill({ memo: 'ě'.repeat(400) }))}`, 'utf16le')
  await api.import(bytes)
  const viewer = await api.as('viewer')
  const [{ originalUrl }] = (await viewer.data('{ statementImports { nodes { originalUrl } } }'))
    .statementImports.nodes
  expect(Buffer.from(await (await viewer.get(originalUrl)).arrayBuffer()).equals(bytes)).toBe(true)
  expect([
    (await api.guest.get(originalUrl)).status,
    (await viewer.get('/files/statement?id=99')).status,
  ]).toEqual([401, 404])
})
