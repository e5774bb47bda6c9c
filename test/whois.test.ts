import { describe, expect, it } from 'vitest'
import { networkOf } from '../server/platform/addresses.ts'
import { clientOf } from './support/api.ts'
import { contactLine, domainLine, inDays, openRegistry } from './support/registry.ts'

const WHOIS = `query ($query: String!) { whois(query: $query) {
  error { code managedZones registrableName freeName }
  matches { __typename ... on Domain { name } ... on Registrar { handle } }
} }`

describe('a lookup', () => {
  it('takes any spelling, and says why nothing matches', async () => {
    const { guest, load } = await openRegistry({
      lines: [
        contactLine('OLD__ONE!'),
        contactLine('a.example'),
        domainLine('www.example'),
        { kind: 'zone', name: 'co.example' },
      ],
    })
    async function ask(query) {
      const { matches, error } = (await guest.data(WHOIS, { query })).whois
      return error
        ? Object.values(error).flat().filter(Boolean).join(' ')
        : matches.map((each) => Object.values(each).join(' ')).join(', ')
    }
    const IDN = 'Domain xn--luouk-uva4it5a4g.example'
    for (const [query, expected] of [
      [' A.EXAMPLE ', 'Domain a.example, Contact'],
      ['a.example.', 'Domain a.example'],
      ['\u200ba。example', 'Domain a.example'],
      ['HTTPS://user@www.a.example:8443/x.y?z#w', 'Domain a.example'],
      ['a.example/path', 'Domain a.example'],
      ['www.example', 'Domain www.example'],
      ['ŽLUŤOUČKÝ.example'.normalize('NFD'), IDN],
      ['XN--luouk-uva4it5a4g.example', IDN],
      ['reg-a', 'Registrar REG-A'],
      ['ns-a', 'Nsset'],
      ['old__one!', 'Contact'],
      ['old__two!', 'INVALID_HANDLE'],
      ['', 'INVALID_HANDLE'],
      ['a b', 'INVALID_HANDLE'],
      ['a\0b', 'INVALID_HANDLE'],
      ['a'.repeat(64), 'INVALID_HANDLE'],
      ['a'.repeat(100_000), 'INVALID_HANDLE'],
      ['a..example', 'INVALID_HANDLE'],
      ['a_b.example', 'INVALID_HANDLE'],
      ['a.invalid', 'UNMANAGED_ZONE co.example example'],
      ['mail.žluťoučký.example', 'TOO_MANY_LABELS žluťoučký.example'],
      ['x.y.co.example', 'TOO_MANY_LABELS y.co.example'],
      ['www.free.example', 'OBJECT_NOT_FOUND free.example'],
      ['www.co.example', 'OBJECT_NOT_FOUND www.co.example'],
      ['co.example', 'OBJECT_NOT_FOUND'],
      ['sb:nobody', 'OBJECT_NOT_FOUND'],
    ])
      expect([query.slice(0, 70), await ask(query)]).toEqual([query.slice(0, 70), expected])

    await load([{ kind: 'zone', name: '.' }, domainLine('invalid')])
    expect([await ask('invalid.'), await ask('free'), await ask('a.invalid')]).toEqual([
      'Domain invalid',
      'OBJECT_NOT_FOUND free',
      'UNMANAGED_ZONE . co.example example',
    ])
  })

  it('shows guests what is disclosed, and staff everything', async () => {
    const api = await openRegistry({
      lines: [
        domainLine('old.example', { expires: inDays(-99) }),
        contactLine('ANNA', { name: 'Anna', states: ['identifiedContact'] }),
      ],
      config: { branding: { texts: { cs: { 'state.deleteCandidate': 'Končí' } } } },
    })
    const QUERY = `{
      person: contact(handle: "anna") { name email address { city } states { code } verification { code icon } }
      firm: contact(handle: "ADMIN") { address { city } hiddenFields }
      lone: contact(handle: "LONE") { name created isLinked registrar { handle } creatingRegistrar { handle } }
      domain(name: "old.example") { expires registrant { handle } registrar { handle } states { label(language: CS) } }
    }`
    expect(await api.guest.data(QUERY)).toEqual({
      person: {
        name: 'Anna',
        email: null,
        address: null,
        states: [{ code: 'linked' }],
        verification: [{ code: 'identifiedContact', icon: 'PASSED' }],
      },
      firm: {
        address: { city: 'Brno' },
        hiddenFields: ['PHONE', 'FAX', 'EMAIL', 'NOTIFY_EMAIL', 'VAT_ID', 'IDENTIFICATION'],
      },
      lone: {
        name: null,
        created: null,
        isLinked: false,
        registrar: { handle: 'REG-A' },
        creatingRegistrar: null,
      },
      domain: { expires: null, registrant: null, registrar: null, states: [{ label: 'Končí' }] },
    })
    expect(await (await api.as('viewer')).data(QUERY)).toMatchObject({
      person: { email: 'anna@example.org', address: { city: 'Praha' } },
      lone: { name: 'Name of LONE', creatingRegistrar: { handle: 'REG-A' } },
      domain: { registrant: { handle: 'ANNA' } },
    })
    for (const field of [
      'id',
      'email',
      'vatId',
      'companyId',
      'variableSymbol',
      'chargeVat',
      'system',
      'zones { name }',
      'credits { __typename }',
    ]) {
      const { errors } = await api.guest.raw(`{ domain(name: "a.example") { registrar { ${field} } } }`)
      expect(errors[0].extensions.code).toBe('UNAUTHENTICATED')
    }
  })

  it('does not call a blocked domain a delete candidate, since it cannot be deleted', async () => {
    const { rdap } = await openRegistry({
      lines: [domainLine('old.example', { expires: inDays(-99), states: ['serverBlocked'] })],
    })
    expect((await rdap('domain/old.example')).status).toEqual(['locked', 'inactive'])
  })

  it('lists domains only with a grant, and delete candidates only for staff', async () => {
    const lines = [domainLine('old.example', { expires: inDays(-99) })]
    const LIST = '{ domains(filter: { registrant: "anna" }) { totalCount nodes { name } } }'
    const closed = await openRegistry({ lines })
    expect((await closed.guest.raw(LIST)).errors[0].extensions.code).toBe('UNAUTHENTICATED')
    expect((await (await closed.as('viewer')).data(LIST)).domains.totalCount).toBe(3)
    const open = await openRegistry({ lines, config: { whois: { openSearch: true } } })
    expect((await open.guest.data(LIST)).domains).toEqual({
      totalCount: 2,
      nodes: [{ name: 'a.example' }, { name: 'xn--luouk-uva4it5a4g.example' }],
    })
  })
})

describe('the rate limit', () => {
  it('is shared by all faces, counts each alias, and spares those who sign in', async () => {
    const api = await openRegistry({ rateLimit: 4 })
    expect(await api.port43('a.example')).toContain('domain:')
    expect(await api.rdap('domain/a.example')).toHaveProperty('ldhName')
    const { data, errors } = await api.guest.raw(
      '{ a: domain(name: "a.example") { name } b: contact(handle: "ANNA") { handle } c: registrar(handle: "REG-A") { name } }',
    )
    expect(data).toEqual({ a: { name: 'a.example' }, b: { handle: 'ANNA' }, c: null })
    expect(errors[0].extensions.code).toBe('RATE_LIMITED')

    const refused = await clientOf(api.address, { 'x-forwarded-for': '192.0.2.9' }).get(
      '/rdap/domain/a.example',
    )
    expect([refused.status, Number(refused.headers.get('retry-after')) > 0]).toEqual([429, true])
    expect(await api.port43('a.example')).toMatch(/%ERROR:201[^]*Too many lookups/)
    expect(await api.rdap('domain/a.example', await api.as('viewer'))).toHaveProperty('ldhName')
  })

  it('looks past trusted proxies only, and counts IPv6 by prefix', async () => {
    const { address } = await openRegistry({ rateLimit: 1, trustProxy: ['127.0.0.1', '10.0.0.0/8'] })
    const statuses = []
    for (const hops of [
      '192.0.2.1',
      '192.0.2.2, 10.1.1.1',
      '198.51.100.7, 192.0.2.2:80',
      '2001:db8:0:1::1',
      '[2001:db8:0:2::2]:1',
      '2001:db8:1::1',
    ])
      statuses.push((await clientOf(address, { 'x-forwarded-for': hops }).get('/rdap/help')).status)
    expect(statuses).toEqual([200, 200, 429, 200, 429, 200])
    expect(networkOf('::ffff:192.0.2.1')).toBe('192.0.2.1')
  })
})
