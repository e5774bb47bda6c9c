import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { statesFor } from '../server/registry/objects/states.ts'
import { hasSharedData, sharedData } from './support/files.ts'
import { contactLine, domainLine, inDays, openRegistry } from './support/registry.ts'

/** Every value under a member of that name, at any depth. */
const collect = (value, member) =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, inner]) => [
        ...(key === member ? [inner].flat() : []),
        ...collect(inner, member),
      ])
    : []

describe('RDAP', () => {
  it('draws a domain with its contacts, name servers and keys, and marks what is hidden', async () => {
    const api = await openRegistry()
    const domain = await api.rdap('domain/A.EXAMPLE.')
    expect(domain).toMatchObject({
      objectClassName: 'domain',
      ldhName: 'a.example',
      status: ['active'],
      links: [{ rel: 'self', href: `${api.address}/rdap/domain/a.example` }],
      nameservers: [
        { ldhName: 'ns1.a.example', ipAddresses: { v4: ['192.0.2.1'], v6: ['2001:db8::1'] } },
        { ldhName: 'ns2.example.net' },
      ],
      secureDNS: { delegationSigned: true, keyData: [{ flags: 257, algorithm: 13 }] },
      entities: [
        { roles: ['registrant'] },
        { roles: ['administrative'] },
        { handle: 'REG-A', roles: ['registrar'] },
      ],
    })
    expect(domain.entities[1].vcardArray[1]).toContainEqual([
      'adr',
      { cc: 'CZ' },
      'text',
      ['', '', 'Krátká 2', 'Brno', '', '', 'CZ'],
    ])
    expect(domain.redacted).toContainEqual(
      expect.objectContaining({
        name: { type: 'Registrant Email' },
        prePath: "$.entities[0].vcardArray[1][?(@[0]=='email')]",
        method: 'removal',
      }),
    )
    for (const href of new Set(collect(domain, 'href')))
      expect([href, (await fetch(href)).status]).toEqual([href, 200])
    expect(await api.rdap('domain/žluťoučký.example')).toMatchObject({ unicodeName: 'žluťoučký.example' })

    const forStaff = await api.rdap('entity/anna', await api.as('viewer'))
    expect(forStaff.vcardArray[1]).toContainEqual(['tel', { type: 'voice' }, 'uri', 'tel:+420.555000111'])
    expect(forStaff).not.toHaveProperty('redacted')
  })

  it('gives the reason for an error, and answers HEAD and other origins', async () => {
    const { address } = await openRegistry()
    for (const [path, status, method = 'GET'] of [
      ['domain/free.example', 404],
      ['domain/www.a.example', 404],
      ['domain/a..example', 400],
      ['domain/%ff', 400],
      ['entity/a%00', 404],
      ['nameserver/ns9.a.example', 404],
      ['constructor/x', 400],
      ['ip/192.0.2.1', 501],
      ['domains?name=a*', 401],
      ['help', 405, 'POST'],
    ]) {
      const response = await fetch(`${address}/rdap/${path}`, { method })
      expect([path, response.status, response.headers.get('content-type')]).toEqual([
        path,
        status,
        'application/rdap+json',
      ])
      expect(await response.json()).toMatchObject({
        errorCode: status,
        description: [expect.stringMatching(/\w+ \w+/)],
      })
    }
    const head = await fetch(`${address}/rdap/domain/a.example`, {
      method: 'HEAD',
      headers: { origin: 'https://other.example' },
    })
    expect([head.status, head.headers.get('access-control-allow-origin'), await head.text()]).toEqual([
      200,
      '*',
      '',
    ])
  })

  it('searches, up to a bound', async () => {
    const many = Array.from({ length: 101 }, (_, n) => domainLine(`many${n}.example`, { nsset: null }))
    const api = await openRegistry({ lines: many, config: { whois: { openSearch: true } } })
    const found = async (path) => {
      const answer = await api.rdap(path)
      return (
        (answer.domainSearchResults ?? answer.nameserverSearchResults)?.map(({ ldhName }) => ldhName) ??
        answer.errorCode
      )
    }
    expect(await found('domains?name=many10*.example')).toEqual(['many10.example', 'many100.example'])
    expect(await found('domains?nsIp=2001:db8:0:0::1')).toHaveLength(2)
    expect(await found('domains?nsLdhName=NS2.exam*')).toHaveLength(2)
    expect(await found('nameservers?ip=192.0.2.1')).toEqual(['ns1.a.example'])
    expect(await found('nameservers?name=ns2*')).toEqual(['ns2.example.net'])
    expect([await found('domains?name=*'), await found('domains?name=a%25'), await found('domains')]).toEqual(
      [422, 400, 400],
    )
    const cut = await api.rdap('domains?name=many*')
    expect([cut.domainSearchResults.length, cut.notices[0].type]).toEqual([
      100,
      'result set truncated due to excessive load',
    ])
  })

  it.skipIf(!hasSharedData)("has the members of FRED's answers, and uses IANA's values only", async () => {
    const api = await openRegistry({
      config: { whois: { port43Host: 'whois.example', openSearch: true } },
      lines: [
        domainLine('a.example', {
          states: statesFor('domain'),
          changed: '2021-01-01',
          transferred: '2022-01-01',
          expires: inDays(-40),
        }),
        domainLine('old.example', { expires: inDays(-99) }),
        contactLine('ANNA', { states: statesFor('contact'), disclose: [] }),
      ],
    })
    const answers = [await api.rdap('domain/old.example'), await api.rdap('entity/ANNA')]
    for (const [sample, path] of [
      ['cz-domain-example.cz', 'domain/a.example'],
      ['cz-nsset-CZ.NIC', 'fred_nsset/NS-A'],
      ['cz-keyset-CZ.NIC', 'fred_keyset/KEY-A'],
      ['fr-help', 'help'],
    ]) {
      answers.push(await api.rdap(path))
      const theirs = JSON.parse(readFileSync(sharedData(`registry/rdap/${sample}.json`), 'utf8'))
      expect(Object.keys(answers.at(-1))).toEqual(expect.arrayContaining(Object.keys(theirs)))
    }
    const registry = readFileSync(sharedData('registry/rdap-json-values.xml'), 'utf8')
    const registered = [...registry.matchAll(/<value>(.*?)<\/value>\s*<type>(.*?)<\/type>/g)].map(
      ([, value, type]) => `${type}: ${value}`,
    )
    const used = {
      status: collect(answers, 'status'),
      role: collect(answers, 'roles'),
      'event action': collect(answers, 'eventAction'),
      'redacted name': collect(answers, 'redacted').flatMap(({ name }) => name.type ?? []),
      'redacted expression language': collect(answers, 'pathLang'),
    }
    for (const [type, values] of Object.entries(used)) {
      expect(values.length).toBeGreaterThan(3)
      expect(values.filter((value) => !registered.includes(`${type}: ${value}`))).toEqual([])
    }
  })
})
