import { readdirSync, readFileSync } from 'node:fs'
import { getIntrospectionQuery, parse, separateOperations } from 'graphql'
import { auditServer } from 'graphql-http'
import { describe, expect, it } from 'vitest'
import { schema } from '../schema/index.ts'
import { validateWithinLimits } from '../server/http/limits.ts'
import { inTransaction } from '../server/platform/transaction.ts'
import { openDatabase } from '../server/platform/open-database.ts'
import { clientOf, openApi } from './support/api.ts'
import { runJson, start } from './support/command.ts'
import { openDesk } from './support/desk.ts'

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join(' ')
const round = (depth, first) =>
  depth === 0 ? 'id' : `peerings(first: ${first}) { nodes { exchange { ${round(depth - 1, first)} } } }`

describe('the API', () => {
  it('passes every audit of GraphQL over HTTP that is a MUST or a SHOULD', async () => {
    const { address } = await openApi()
    const audits = (await auditServer({ url: `${address}/graphql` })).filter(({ name }) =>
      /^(MUST|SHOULD)/.test(name),
    )
    expect(audits.length).toBeGreaterThan(30)
    expect(
      audits.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
    ).toEqual([])
  })

  it.each([
    [
      'cost more than 1,000,000',
      `{ exchange(id: 1) { ...Far } } fragment Far on Exchange { ${round(3, 100)} }`,
    ],
    [
      'cost more than 1,000,000',
      `{ ${times(20, (n) => `a${n}: __schema { ...All }`)} } fragment All on __Schema { types { fields { args { ${times(9, () => 'name')} } } } }`,
    ],
    ['deeper than 15 levels', `{ exchange(id: 1) { ${round(5, 1)} } }`],
    [
      'cost more than 1,000,000',
      '{ exchanges { nodes { peerings { nodes { exchange { prefixes { id } } } } } } }',
    ],
    [
      'cost more than 1,000,000',
      `{ __schema { unknown { ...F0 } } } ${times(60, (n) => `fragment F${n} on __Type { name ...F${n + 1} ...F${n + 1} }`)}`,
    ],
    ['more than 100 fragments', times(101, (n) => `fragment F${n} on Query { ...F${n + 1} }`)],
    ['deeper than 15 levels', '{a'.repeat(4900)],
    ['more than 200 aliases', `{ ${times(201, (n) => `a${n}: __typename`)} }`],
    ['names signUpIsOpen more than 300 times', `{ ${times(301, () => 'signUpIsOpen')} }`],
    ['more than 10,000 tokens', `{ ${times(10_001, (n) => `a${n}`)} }`],
  ])('refuses an operation: %s', async (cause, query) => {
    const { guest } = await openApi()
    const { data, errors } = await guest.raw(query)
    expect([data, errors.length, errors[0].extensions.code]).toEqual([undefined, 1, 'LIMIT_EXCEEDED'])
    expect(errors[0].message).toContain(cause)
  })

  it('takes what is just within its limits, introspection, and all that the app asks', async () => {
    const { guest } = await openApi()
    const everything = {
      specifiedByUrl: true,
      inputValueDeprecation: true,
      directiveIsRepeatable: true,
      oneOf: true,
    }
    for (const query of [
      `{ exchange(id: 1) { ${round(2, 100)} } }`,
      `{ ${times(200, (n) => `a${n}: __typename`)} }`,
      getIntrospectionQuery(everything),
    ])
      expect((await guest.raw(query)).errors).toBeUndefined()

    const files = readdirSync('client/src', { recursive: true }).filter((name) => name.endsWith('.graphql'))
    const app = Object.values(
      separateOperations(parse(files.map((name) => readFileSync(`client/src/${name}`, 'utf8')).join('\n'))),
    )
    expect([app.length > 50, app.flatMap((each) => validateWithinLimits(schema, each))]).toEqual([true, []])
  })

  it('refuses a body of more than 1 MiB, whether or not it says its length', async () => {
    const { address } = await openApi()
    const large = JSON.stringify({ query: '{ __typename }', variables: { a: 'x'.repeat(1024 * 1024) } })
    for (const body of [large, new Blob([large]).stream()]) {
      const headers = { 'content-type': 'application/json' }
      const response = await fetch(`${address}/graphql`, { method: 'POST', headers, body, duplex: 'half' })
      expect([response.status, (await response.json()).errors[0].message]).toEqual([
        413,
        expect.stringMatching(/too large/i),
      ])
    }
  })

  it('gives up on a statement that takes too long, except in bulk work', async () => {
    const desk = await openDesk()
    const env = { DATABASE_URL: desk.url, REGDESK_STATEMENT_TIMEOUT: '1' }
    const { token } = await runJson(['keys', 'create', '--name', 'test', '--role', 'admin'], env)
    const admin = clientOf(await start(['serve', '--no-worker'], env).address(), {
      authorization: `Bearer ${token}`,
    })
    const { errors } = await desk.db.$transaction(async (db) => {
      await db.$executeRaw`LOCK zones`
      return admin.raw('{ zones { name } }')
    })
    expect(errors).toMatchObject([{ extensions: { code: 'TIMED_OUT' } }])

    const { db, close } = await openDatabase({ databaseUrl: desk.url, dataFolder: '', statementSeconds: 1 })
    const sleep = (bulk) =>
      inTransaction({ ...desk.call, db }, (call) => call.db.$executeRaw`SELECT FROM pg_sleep(1.2)`, { bulk })
    const outcomes = await Promise.allSettled([sleep(true), sleep(false)]).finally(close)
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected'])
  })

  it('sends security headers, and lets only the app run scripts, and only its own', async () => {
    const { address } = await openApi({ trustProxy: true })
    const headersOf = async (path, headers) =>
      Object.fromEntries((await fetch(address + path, { headers })).headers)
    for (const path of ['/graphql?query={__typename}', '/rdap/help', '/files/statement', '/readyz']) {
      expect(await headersOf(path)).toMatchObject({
        'content-security-policy': "default-src 'none'; base-uri 'none'; frame-ancestors 'none'",
        'x-content-type-options': 'nosniff',
      })
    }
    const app = await headersOf('/queue')
    expect(app['content-security-policy']).toMatch(/script-src 'self' 'sha256-[^']+';/)
    expect(app['strict-transport-security']).toBeUndefined()
    expect(await headersOf('/', { 'x-forwarded-proto': 'https' })).toHaveProperty('strict-transport-security')
  })
})
