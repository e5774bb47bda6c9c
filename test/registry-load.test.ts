import { readFileSync } from 'node:fs'
import { domainToUnicode } from 'node:url'
import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { loadFiles } from '../server/cli/load/load.ts'
import { groupBy } from '../server/platform/collections.ts'
import { openFile } from '../server/platform/source-file.ts'
import { readObject } from '../server/registry/objects/read.ts'
import { openApi } from './support/api.ts'
import { run, runJson } from './support/command.ts'
import { openDesk, refusal } from './support/desk.ts'
import { fileOf, hasSharedData, scratchFile, sharedData } from './support/files.ts'
import { contactLine, DNSKEY, domainLine, REGISTRY } from './support/registry.ts'
import { xml } from './support/samples.ts'

const ZONE = `; A small zone
$TTL 1h
$ORIGIN test.
@ IN SOA ns.test. admin.test. ( 1 ; serial
   2 3 4 5 )
  NS ns.test.
one 3600 IN NS ns1.one
    IN 3600 ns NS.Example.NET.
ns1.one A 192.0.2.1
one TXT "a ; (quoted"
two NS ns.example.net.
$ORIGIN co.test.
deep NS ns1.one.test.
$ORIGIN test.
two NS ns1.one
one DS 4711 ECDSAP256SHA256 2 ( abcd
   ef01 )
ns1.one AAAA 2001:DB8:0:0::1
elsewhere.example. NS ns.example.net.
`

const NAMESPACES = ['Domain', 'Contact', 'Host'].map(
  (kind) => `xmlns:${kind[0].toLowerCase()}="urn:ietf:params:xml:ns:rde${kind}-1.0"`,
)
const deposit = (attributes, contents, deletes) =>
  fileOf(
    xml({
      [`deposit ${attributes} ${NAMESPACES.join(' ')}`]: {
        deletes,
        contents: { header: { tld: 'test' }, ...contents },
      },
    }),
    { name: 'deposit.xml' },
  )

async function load(desk, ...files) {
  const warnings = []
  const tally = await loadFiles(desk.call, files, { onWarning: (warning) => warnings.push(warning) })
  return { ...tally, warnings }
}

describe('JSON Lines', () => {
  it('let objects refer to later lines, and change only the fields given', async () => {
    const desk = await openDesk({ setup: [] })
    expect(await desk.load(REGISTRY.toReversed())).toMatchObject({ created: REGISTRY.length })
    expect(await desk.load(REGISTRY)).toMatchObject({ unchanged: REGISTRY.length })
    const changes = [
      { kind: 'contact', handle: 'anna', address: { city: 'Plzeň' }, phone: null },
      { kind: 'domain', name: 'a.example', admins: ['TECH', 'LONE'] },
      { kind: 'nsset', handle: 'NS-A', techContacts: ['tech'] },
    ]
    expect(await desk.load(changes)).toMatchObject({ updated: 2, unchanged: 1 })
    expect(await readObject(desk.db, 'domain', 'a.example')).toMatchObject({
      changed: expect.any(String),
      admins: [{}, {}],
      registrant: { phone: null, email: 'anna@example.org', address: { city: 'Plzeň', postalCode: '11000' } },
      nsset: { changed: null },
    })
  })

  it('name each bad line and field, up to a limit, and store nothing', async () => {
    const desk = await openDesk({ setup: REGISTRY })
    const bad = [
      domainLine('b.example', { registrant: 'NOBODY' }),
      domainLine('b.invalid'),
      { kind: 'nsset', handle: 'X' },
      contactLine('Y', { disclose: ['shoes'] }),
      contactLine('FINE'),
    ]
    const { message } = await desk.load(bad).catch((error) => error)
    expect(message.match(/line \d+: [\w.]+/g)).toEqual([
      'line 1: registrant',
      'line 2: name',
      'line 3: hosts',
      'line 4: disclose.0',
    ])
    expect(await readObject(desk.db, 'contact', 'FINE')).toBeNull()
    expect(
      (await desk.load(Array(5000).fill({ kind: 'domain' })).catch((error) => error)).problems,
    ).toHaveLength(1001)
    await expect(load(desk, fileOf(JSON.stringify(bad, null, 2)))).rejects.toThrow('This is a JSON array')
  })

  it('keep the time of day in any spelling, or name the line', async () => {
    const desk = await openDesk({ setup: REGISTRY })
    const read = async (registered) => {
      await desk.load([{ kind: 'domain', name: 'a.example', registered }])
      return (await readObject(desk.db, 'domain', 'a.example')).created
    }
    for (const spelt of [
      '2020-02-03 09:30:00Z',
      '2020-02-03 10:30:00.000+01',
      '2020-02-03T15:00:00+0530',
      '2020-02-04T08:30:00+23:00',
      '3. 2. 2020 9:30',
    ])
      expect([spelt, await read(spelt)]).toEqual([spelt, '2020-02-03T09:30:00+00:00'])
    for (const spelt of [
      '0000-01-01T00:00:00Z',
      '9999-12-31T23:00:00-02:00',
      '2020-02-03 25:00',
      '2020-02-03 9:30 PM',
    ])
      await expect(read(spelt)).rejects.toThrow('line 1: registered: Expected a date')
  })

  it('come back equal from a dump', async () => {
    const desk = await openDesk({
      setup: [
        ...REGISTRY,
        contactLine('RICH', {
          identification: { type: 'birthDate', value: '31. 1. 1980' },
          disclose: [],
          states: ['validatedContact'],
          unlinked: '2001-01-01',
          creator: null,
        }),
        {
          kind: 'registrarGroup',
          name: 'retail',
          members: [{ registrar: 'REG-A', validFrom: '2020-01-01' }],
        },
        {
          kind: 'certification',
          registrar: 'REG-A',
          score: 3,
          validFrom: '2020-01-01',
          evaluation: btoa('%PDF-1.4'),
        },
      ],
    })
    await load(desk, fileOf(ZONE))
    const [first, second] = [
      { DATABASE_URL: desk.url },
      { DATABASE_URL: (await openDesk({ setup: [] })).url },
    ]
    const { stdout } = await run(['dump'], first)
    const lines = stdout.trim().split('\n').length
    const path = scratchFile('dump.jsonl', stdout)
    expect(await runJson(['load', path], second)).toMatchObject({ created: lines })
    expect((await run(['dump'], second)).stdout).toBe(stdout)
    expect(await load(desk, fileOf(stdout))).toMatchObject({ unchanged: lines })
    expect(stdout).toMatch(/"evaluation":"JVBERi0xLjQ="[^]*"1980-01-31"/)
  })
})

describe('a zone file', () => {
  it('gives its zone, delegations, glue and DS records, however it was saved', async () => {
    const desk = await openDesk({ setup: [] })
    expect(await load(desk, fileOf(ZONE, { name: 'z' }))).toMatchObject({
      created: 6,
      warnings: [
        'z, line 10: TXT records are skipped',
        'z, line 19: Names outside the zone are skipped',
        expect.stringContaining('and 2 more: A zone file gives no holder'),
        'z, line 13: The zone test now allows 2 labels below it',
      ],
    })
    const [one, two] = [
      await readObject(desk.db, 'domain', 'one.test'),
      await readObject(desk.db, 'domain', 'two.test'),
    ]
    expect(one).toMatchObject({
      registrant: null,
      registrar: null,
      created: null,
      expires: null,
      ds: [{ keyTag: 4711, algorithm: 13, digest: 'ABCDEF01' }],
    })
    expect(one.nsset.hosts).toEqual([
      { name: 'ns.example.net', addresses: [] },
      { name: 'ns1.one.test', addresses: ['192.0.2.1', '2001:db8::1'] },
    ])
    expect(two.nsset).toEqual(one.nsset)
    for (const bytes of [
      iconv.encode(ZONE.replaceAll('\n', '\r\n'), 'utf16le', { addBOM: true }),
      gzipSync(ZONE),
      ZONE.toUpperCase(),
    ])
      expect(await load(desk, fileOf(bytes, { chunkSize: 7 }))).toMatchObject({ unchanged: 6 })

    await desk.load([...REGISTRY, { kind: 'domain', name: 'one.test', registrant: 'ANNA' }])
    await load(desk, fileOf(ZONE.replace('192.0.2.1', '192.0.2.9')))
    expect(await readObject(desk.db, 'domain', 'one.test')).toMatchObject({
      registrant: { handle: 'ANNA' },
      nsset: { hosts: [{}, { addresses: ['192.0.2.9', '2001:db8::1'] }] },
    })
  })

  it('does not deepen its zone for a name that belongs to a longer one', async () => {
    const desk = await openDesk({ setup: [{ kind: 'zone', name: 'co.test' }] })
    await load(desk, fileOf(ZONE))
    expect((await desk.db.zone.findMany()).map(({ labels }) => labels)).toEqual([1, 1])
  })

  it.each([
    ['no last dots', 'test SOA a b 1 2 3 4 5\none.test NS ns.example.net'],
    ['no owner on its SOA', '$ORIGIN test.\n  SOA a b 1 2 3 4 5\none NS ns.example.net.'],
  ])('may have %s', async (_, content) => {
    const desk = await openDesk({ setup: [] })
    await load(desk, fileOf(content))
    expect(await desk.db.domain.findMany({ include: { nsset: true } })).toMatchObject([
      { name: 'one.test', nsset: { hosts: [{ name: 'ns.example.net' }] } },
    ])
  })

  it('is refused with the line and the cause', async () => {
    const desk = await openDesk({ setup: [] })
    for (const [content, cause] of [
      [ZONE.replace('192.0.2.1', '192.0.2'), 'line 9: "192.0.2" is not an IPv4 address'],
      [ZONE.replace('ef01', 'xyz'), 'line 16: digest'],
      [ZONE.slice(0, ZONE.indexOf('ef01')), 'line 16: The record never ends'],
      [`${ZONE}$INCLUDE other.zone`, 'line 20: "$INCLUDE" is not supported'],
      ['@ SOA a. b. 1 2 3 4 5', 'does not name its zone'],
      [gzipSync(ZONE).subarray(0, 60), 'cannot be unpacked'],
    ])
      await expect(load(desk, fileOf(content))).rejects.toThrow(cause)
    expect(await desk.db.zone.count()).toBe(0)
  })

  it.skipIf(!hasSharedData)('of the root comes back whole over RDAP', async () => {
    const path = sharedData('registry/root.zone')
    const api = await openApi({ setup: [] })
    await load(api, await openFile(path))
    const records = readFileSync(path, 'utf8')
      .split('\n')
      .map((line) => line.split(/\s+/))
    const delegations = groupBy(
      records.filter(([owner, , , type]) => owner !== '.' && ['NS', 'DS'].includes(type)),
      ([owner]) => owner,
    )
    expect([
      delegations.size,
      [...delegations.keys()].filter((name) => name.startsWith('xn--')).length,
    ]).toEqual([1438, 151])
    for (const [owner, own] of delegations) {
      const { nameservers, secureDNS } = await (
        await api.guest.get(`/rdap/domain/${domainToUnicode(owner)}`)
      ).json()
      const served = [
        ...nameservers.map(({ ldhName }) => `${ldhName}.`),
        ...(secureDNS.dsData ?? []).map(
          ({ keyTag, algorithm, digestType, digest }) => `${keyTag}${algorithm}${digestType}${digest}`,
        ),
      ]
      expect([owner, served.sort()]).toEqual([owner, own.map((record) => record.slice(4).join('')).sort()])
    }
  })
})

describe('escrow deposits', () => {
  const full = deposit('type="FULL" id="1"', {
    'd:domain': [
      {
        name: 'a.test',
        'status s="serverHold"': '',
        'status s="clientTransferProhibited"': '',
        registrant: 'holder',
        'contact type="tech"': 'tech',
        ns: { hostObj: 'ns.a.test' },
        exDate: '2040-01-31T23:30:00-02:00',
        secDNS: { keyData: { flags: 257, protocol: 3, alg: 13, pubKey: DNSKEY.key } },
      },
      { name: 'b.test', ns: { hostAttr: { hostName: 'ns.b.test', hostAddr: '192.0.2.2' } } },
    ],
    'h:host': [
      { name: 'ns.a.test', addr: '192.0.2.1' },
      { name: 'spare.a.test', addr: '192.0.2.3' },
    ],
    'c:contact': ['holder', 'tech'].map((id) => ({
      id,
      'postalInfo type="int"': { name: 'Jiri' },
      'postalInfo type="loc"': { name: 'Jiří' },
      'disclose flag="1"': { email: '' },
    })),
  })
  const second = deposit(
    'type="DIFF" id="2" prevId="1"',
    { 'h:host': { name: 'ns.a.test', addr: '192.0.2.9' } },
    { 'd:delete': { name: 'b.test' }, 'c:delete': { id: 'tech' } },
  )
  const third = deposit('type="DIFF" id="3" prevId="2"', {
    'd:domain': { name: 'b.test', ns: { hostObj: 'spare.a.test' } },
  })

  it.each([
    ['one load', [[third, full, second]]],
    ['a load each', [[full], [second], [third]]],
  ])('apply in their own order, in %s', async (_, loads) => {
    const desk = await openDesk({ setup: [] })
    await expect(load(desk, full, third)).rejects.toMatchObject(refusal('MISSING_DEPOSIT'))
    const warnings = []
    for (const files of loads) warnings.push(...(await load(desk, ...files)).warnings)
    expect(warnings.filter((warning) => warning.includes('serverHold'))).toHaveLength(1)
    expect(await readObject(desk.db, 'domain', 'a.test')).toMatchObject({
      stored: ['clientTransferProhibited'],
      expires: '2040-02-01',
      registrant: { name: 'Jiří', disclose: ['email', 'name', 'organization'] },
      nsset: { hosts: [{ addresses: ['192.0.2.9'] }], techContacts: [] },
      keyset: { dnskeys: [DNSKEY] },
    })
    expect((await readObject(desk.db, 'domain', 'b.test')).nsset.hosts).toEqual([
      { name: 'spare.a.test', addresses: ['192.0.2.3'] },
    ])
    expect(await desk.db.contact.count()).toBe(1)
    const unlawful = deposit('type="DIFF" id="4" prevId="3"', {}, { 'c:delete': { id: 'holder' } })
    await expect(load(desk, unlawful)).rejects.toMatchObject(refusal('LINKED'))
  })

  it('lift no state that they have no word for', async () => {
    const desk = await openDesk({ setup: [] })
    await load(desk, full)
    await desk.load([{ kind: 'domain', name: 'a.test', states: ['serverBlocked', 'serverUpdateProhibited'] }])
    await load(desk, full)
    expect((await readObject(desk.db, 'domain', 'a.test')).stored).toEqual([
      'clientTransferProhibited',
      'serverBlocked',
    ])
  })

  it('do not show a hidden organisation as the name that it stands in for', async () => {
    const desk = await openDesk({ setup: [] })
    const contact = {
      id: 'firm',
      postalInfo: { org: 'Hidden Ltd' },
      'disclose flag="0"': { org: '', addr: '' },
    }
    await load(desk, deposit('type="FULL" id="1"', { 'c:contact': contact }))
    expect(await readObject(desk.db, 'contact', 'FIRM')).toMatchObject({ name: 'Hidden Ltd', disclose: [] })
  })

  it.skipIf(!hasSharedData)('that others wrote load, and show guests their delete candidates', async () => {
    const api = await openApi({ setup: [] })
    const names = ['differential', 'full-thin', 'full-with-contacts']
    await load(
      api,
      ...(await Promise.all(
        names.map((name) => openFile(sharedData(`registry/escrow/deposit-${name}.xml`))),
      )),
    )
    expect(
      await api.guest.data(
        '{ one: domain(name: "example1.test") { states { code } } two: domain(name: "example2.test") { name } contact(handle: "sh8013") { name email } }',
      ),
    ).toEqual({
      one: { states: [{ code: 'deleteCandidate' }] },
      two: null,
      contact: { name: 'Jane Doe', email: null },
    })
  })
})
