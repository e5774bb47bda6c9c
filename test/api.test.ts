import { existsSync, readFileSync } from 'node:fs'
import { parse, print } from 'graphql'
import { describe, expect, it } from 'vitest'
import { EXAMPLE_OPERATIONS } from '../server/http/graphiql.ts'
import { openApi } from './support/api.ts'
import { administer } from './support/database.ts'
import { sharedData } from './support/files.ts'
import { openRegistry } from './support/registry.ts'
import { ACCOUNT, transproc } from './support/samples.ts'

const CONTRACT = sharedData('../contract.graphql')
const UPLOAD =
  'mutation ($file: Upload!) { importStatement(input: { file: $file }) { import { fileName imported } errors { code message } } }'

const fixedOperations = () =>
  Object.fromEntries(
    parse(readFileSync(CONTRACT, 'utf8')).definitions.map((each) => [each.name.value, print(each)]),
  )

describe('the API', () => {
  it.skipIf(!existsSync(CONTRACT))('runs the fixed payment operations', async () => {
    const operations = fixedOperations()
    const api = await openApi()
    const [, { uuid }] = await api.receive({}, { var_symbol: 9 })
    const client = await api.as('accountant')

    expect(await client.data(operations.ProcessPayments)).toEqual({
      processPayments: { run: { processed: 1, deferred: 1 }, errors: [] },
    })
    expect(
      (await client.data(operations.AssignPayment, { uuid, clientId: 'REG-A', key: 'k' })).assignPayment,
    ).toEqual({
      payment: { state: 'PROCESSED', objective: 'Registrar payment' },
      errors: [],
    })
    const { payments } = await client.data(operations.Payments, { state: 'PROCESSED' })
    expect(payments.nodes[0]).toMatchObject({
      uuid,
      amount: { value: '1210.00', currency: 'CZK' },
      invoices: [{ number: 'A2026-1-000002' }],
    })
    expect((await client.data(operations.Processors)).objectives).toContainEqual({
      name: 'Registrar payment',
      paymentCount: 2,
    })
    expect((await client.data(operations.Credit, { handle: 'REG-A' })).registrar.credits).toEqual([
      { zone: { name: 'example' }, balance: { value: '2000.00', currency: 'CZK' } },
    ])
  })

  it.skipIf(!existsSync(CONTRACT))('runs the fixed public operations', async () => {
    const { Whois, Domain, Contact, RequestBlock, Search, Entity } = fixedOperations()
    const { guest } = await openRegistry()
    expect((await guest.data(Whois, { query: 'www.a.example' })).whois.matches).toEqual([
      { __typename: 'Domain', name: 'a.example' },
    ])
    expect((await guest.data(Domain, { name: 'a.example' })).domain.registrant).toEqual({
      handle: 'ANNA',
      name: 'Anna Dvořáková',
      email: null,
    })
    expect((await guest.data(Contact, { handle: 'lone' })).contact).toMatchObject({
      name: null,
      isLinked: false,
    })
    const [{ type, id, title }] = (await guest.data(Search, { text: 'akat' })).search
    expect((await guest.data(Entity, { type, id })).entity).toMatchObject({
      title,
      fields: expect.arrayContaining([expect.objectContaining({ name: 'name', value: 'Akát s.r.o.' })]),
    })
    const { response } = (await guest.data(RequestBlock, { name: 'a.example' })).submitPublicRequest
    expect(response).toMatchObject({ publicRequestId: 1, requestType: 'BLOCK_TRANSFER' })
    expect((await fetch(response.letterUrl)).headers.get('content-type')).toBe('application/pdf')
  })

  it('runs the examples of GraphiQL and the README', async () => {
    const api = await openApi()
    await api.receive({}, { var_symbol: 9 })
    await api.process()
    const client = await api.as('admin')
    const inReadme = /```graphql\n([^`]+)```/.exec(readFileSync('README.md', 'utf8'))[1]
    for (const example of [...EXAMPLE_OPERATIONS, inReadme])
      expect(await client.raw(example)).not.toHaveProperty('errors')
    const page = await (await fetch(`${api.address}/graphql`, { headers: { accept: 'text/html' } })).text()
    expect(page).toContain('WaitingPayments')
  })

  it('loses no payment when the one under the cursor leaves the filter', async () => {
    const api = await openApi()
    await api.receive(...['05', '03', '03', '01', '04'].map((day) => ({ date: `2026-03-${day}` })))
    const client = await api.as('viewer')
    const seen = []
    let pageInfo = { endCursor: null, hasNextPage: true }
    while (pageInfo.hasNextPage) {
      const { payments } = await client.data(
        'query ($endCursor: String) { payments(first: 2, after: $endCursor, filter: { state: IMPORTED }) { pageInfo { hasNextPage endCursor } nodes { uuid date } } }',
        pageInfo,
      )
      for (const { uuid, date } of payments.nodes) seen.push((await api.assign(uuid), date.slice(8)))
      pageInfo = payments.pageInfo
    }
    expect(seen).toEqual(['05', '04', '03', '03', '01'])
  })

  it('filters payments', async () => {
    const api = await openApi()
    await api.receive({ date: '2026-03-01' }, { var_symbol: 9 }, { price: '-1', date: '2026-03-03' })
    await api.process()
    const client = await api.as('viewer')
    for (const [filter, count] of [
      [{ state: 'DEFERRED' }, 1],
      [{ from: '2026-03-02' }, 2],
      [{ from: '2026-03-02', to: '2026-03-02' }, 1],
      [{ account: ACCOUNT }, 3],
      [{ account: '1/1' }, 0],
      [{ processor: 'registrar-credit' }, 1],
      [{ objective: 'Outgoing payment' }, 1],
    ]) {
      const { payments } = await client.data(
        'query ($filter: PaymentFilter) { payments(filter: $filter) { totalCount nodes { uuid } } }',
        { filter },
      )
      expect([payments.totalCount, payments.nodes.length], JSON.stringify(filter)).toEqual([count, count])
    }
  })

  it('takes an upload larger than a JSON request may be, and refuses a bad one with a typed error', async () => {
    const client = await (await openApi()).as('accountant')
    const large = transproc(Array(2500).fill({ memo: 'x'.repeat(500) }))
    expect((await (await client.upload(UPLOAD, large, 'březen.xml')).json()).data.importStatement).toEqual({
      import: { fileName: 'březen.xml', imported: 2500 },
      errors: [],
    })
    expect(
      (await (await client.upload(UPLOAD, '<html><body>502</body></html>')).json()).data.importStatement
        .errors,
    ).toEqual([{ code: 'UNREADABLE', message: 'statement.xml: This is a web page, not a bank statement' }])
    expect((await client.send('{ me { name } }', { large })).status).toBe(413)
    expect(
      (await client.raw(UPLOAD, { file: { file: { name: '/etc/passwd' } } })).errors[0].message,
    ).toContain('Expected a file')
  })

  it('creates and changes zones, accounts, rates and registrars', async () => {
    const admin = await (await openApi({ setup: [] })).as('admin')
    const errors = 'errors { code field }'
    expect(
      await admin.data(`mutation {
        createZone(input: { name: "Příklad." }) { zone { name } }
        updateZone(input: { name: "příklad", newName: "test" }) { zone { name } }
        taken: createZone(input: { name: "test" }) { ${errors} }
        createBankAccount(input: { number: "5/9999", name: "A", currency: "eur" }) { bankAccount { currency } }
        updateBankAccount(input: { number: "005/9999", zone: "test" }) { bankAccount { name zone { name } } }
        createVatRate(input: { validFrom: "2020-01-01", percent: "20" }) { vatRate { percent } }
        updateVatRate(input: { validFrom: "2020-01-01", percent: "7.70" }) { vatRate { percent } }
        createRegistrar(input: { handle: "reg-x", name: "X", zones: ["test"], url: "https://x.example" }) { registrar { handle zones { name } } }
        updateRegistrar(input: { handle: "REG-X", url: null }) { registrar { name url } }
        bad: updateRegistrar(input: { handle: "REG-X", address: { country: "Czechia" }, messagePattern: "(" }) { ${errors} }
      }`),
    ).toEqual({
      createZone: { zone: { name: 'xn--pklad-zsa96e' } },
      updateZone: { zone: { name: 'test' } },
      taken: { errors: [{ code: 'ALREADY_EXISTS', field: 'name' }] },
      createBankAccount: { bankAccount: { currency: 'EUR' } },
      updateBankAccount: { bankAccount: { name: 'A', zone: { name: 'test' } } },
      createVatRate: { vatRate: { percent: '20' } },
      updateVatRate: { vatRate: { percent: '7.7' } },
      createRegistrar: { registrar: { handle: 'REG-X', zones: [{ name: 'test' }] } },
      updateRegistrar: { registrar: { name: 'X', url: null } },
      bad: {
        errors: [
          { code: 'INVALID', field: 'address.country' },
          { code: 'INVALID', field: 'messagePattern' },
        ],
      },
    })
  })

  it('names bad arguments, and masks faults', async () => {
    const api = await openApi()
    const client = await api.as('viewer')
    const codeOf = async (query) =>
      (await client.raw(query)).errors.map(({ extensions, message }) => `${extensions.code} ${message}`)
    expect(await codeOf('{ payments(first: 101) { totalCount } }')).toEqual([
      'INVALID first: Expected 0 to 100',
    ])
    expect(await codeOf('{ payments(after: "x") { totalCount } }')).toEqual([
      'INVALID after: Not a cursor of this list',
    ])
    expect(await codeOf('{ invoice(number: "a\\u0000") { number } }')).toEqual([
      'INVALID The input contains a character that is not text',
    ])
    await administer(api.url, 'ALTER TABLE zones RENAME TO gone')
    expect(await codeOf('{ zones { name } }')).toEqual(['INTERNAL_SERVER_ERROR Unexpected error'])
  })
})
