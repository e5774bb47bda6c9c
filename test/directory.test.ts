import { existsSync, readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { dumpAll } from '../server/cli/load/dump.ts'
import { loadFiles } from '../server/cli/load/load.ts'
import { openFile } from '../server/platform/source-file.ts'
import { openApi } from './support/api.ts'
import { openDesk } from './support/desk.ts'
import { connectionLine, networkLine, openDirectory } from './support/directory.ts'
import { fileOf, sharedData } from './support/files.ts'
import { addPerson } from './support/organizations.ts'
import { errorsOf } from './support/registry.ts'

const DUMP = sharedData('directory/dump')

const search = async (client, text) =>
  (await client.data(`{ search(text: "${text}") { type title } }`)).search.map(
    ({ type, title }) => `${type} ${title}`,
  )
const list = async (client, type, filter) =>
  (
    await client.data(
      'query ($type: EntityType!, $filter: JSON) { entities(type: $type, filter: $filter) { nodes { id } } }',
      { type, filter },
    )
  ).entities.nodes.map(({ id }) => Number(id))
const answerOf = (name, data) => fileOf(JSON.stringify({ data, meta: {} }), { name })

async function dumpOf({ call }) {
  let text = ''
  await dumpAll(call, async (piece) => void (text += piece))
  return text
}

describe('the directory', () => {
  it('holds its rules, and says beside which field', async () => {
    const { boss, operator, db } = await openDirectory({
      lines: [connectionLine(64500, 1, { ipv6: '2001:db8::1' })],
    })
    const peering = { networkId: 2, exchangeId: 1 }
    await errorsOf(boss, 'createExchange', { organizationId: 1, name: 'Second' })
    for (const [client, mutation, input, ...errors] of [
      [boss, 'createNetwork', { organizationId: 1, name: 'Twin', asn: 64500 }, 'ALREADY_EXISTS asn'],
      [boss, 'createNetwork', { organizationId: 2, name: 'Theirs', asn: 1 }, 'FORBIDDEN'],
      [boss, 'createNetwork', { organizationId: 1, name: 'Large', asn: 4294967295 }],
      [boss, 'updateNetwork', { id: 1, organizationId: 2 }, 'FORBIDDEN'],
      [boss, 'updateNetwork', { id: 1, policy: 'Maybe' }, 'INVALID policy'],
      [boss, 'createContactPoint', { networkId: 1, role: 'NOC' }, 'INVALID email'],
      [boss, 'createContactPoint', { networkId: 1, role: 'NOC', phone: '555 000' }, 'INVALID phone'],
      [boss, 'createPeering', { ...peering, ipv4: '192.0.2.1' }, 'ALREADY_EXISTS ipv4'],
      [boss, 'createPeering', { ...peering, ipv6: '2001:DB8:0:0::1' }, 'ALREADY_EXISTS ipv6'],
      [boss, 'createPeering', { ...peering, ipv4: '192.0.3.1' }, 'OUTSIDE_PREFIXES ipv4'],
      [boss, 'createPeering', { ...peering, ipv4: '2001:db8::2' }, 'INVALID ipv4'],
      [boss, 'createPrefix', { exchangeId: 2, prefix: '192.0.0.0/16' }, 'PREFIX_OVERLAP prefix'],
      [boss, 'createPrefix', { exchangeId: 2, prefix: '198.51.100.1/24' }, 'INVALID prefix'],
      [boss, 'createPrefix', { exchangeId: 2, prefix: '2001:db8:1::/064' }, 'INVALID prefix'],
      [boss, 'createPrefix', { exchangeId: 2, prefix: '198.18.0.0/15' }, 'INVALID prefix'],
      [boss, 'createPrefix', { exchangeId: 2, prefix: '3fff::/31' }, 'INVALID prefix'],
      [boss, 'createPrefix', { exchangeId: 2, prefix: '2001:db8::/32' }, 'PREFIX_OVERLAP prefix'],
      [operator, 'updatePrefix', { id: 1, prefix: '0.0.0.0/0' }, 'INVALID prefix'],
      [boss, 'createFacility', { organizationId: 1, name: 'Half', latitude: 50 }, 'INVALID latitude'],
      [operator, 'updatePeering', { id: 1, speed: 1 }, 'FORBIDDEN'],
      [operator, 'updatePrefix', { id: 1, prefix: '192.0.2.128/25' }, 'IN_USE prefix'],
      [operator, 'deletePrefix', { id: 2 }, 'IN_USE prefix'],
      [operator, 'deleteExchange', { id: 1 }, 'FORBIDDEN'],
      [operator, 'deleteOrganization', { id: 2 }, 'IN_USE'],
    ]) {
      expect(await errorsOf(client, mutation, input), JSON.stringify(input)).toEqual(errors)
    }
    await expect(db.network.update({ where: { id: 1 }, data: { asn: 7 } })).rejects.toThrow('fixed_asn')
    expect((await boss.data('{ networkByAsn(asn: 4294967295) { asn } }')).networkByAsn).toEqual({
      asn: 4294967295,
    })
  })

  it('deletes softly with the parts, and restores what went along', async () => {
    const lines = [1, 2, 3].map((host) => connectionLine(64500, host))
    const { boss, guest, ports, as } = await openDirectory({ lines })
    await errorsOf(boss, 'deletePeering', { id: 1 })
    expect(await errorsOf(boss, 'deleteNetwork', { id: 1 })).toEqual([])
    const seen = async (client) =>
      (await client.data('{ entity(type: NETWORK, id: "1") { isDeleted } }')).entity
    expect([await seen(guest), await seen(boss), await ports(), await search(guest, 'AS64500')]).toEqual([
      null,
      { isDeleted: true },
      [],
      [],
    ])
    expect([
      await list(guest, 'NETWORK', { status: 'deleted' }),
      await list(boss, 'NETWORK', { status: 'deleted' }),
    ]).toEqual([[], [1]])
    expect(await errorsOf(boss, 'restorePeering', { id: 2 })).toEqual(['DELETED networkId'])
    await errorsOf(boss, 'createPeering', { networkId: 2, exchangeId: 1, ipv4: '192.0.2.3', speed: 5 })
    expect(await errorsOf(boss, 'restoreEntity', { type: 'NETWORK', id: 1 })).toEqual([])
    const both = [
      [64500, 2, null, 1000],
      [64501, 3, null, 5],
    ]
    expect(await ports()).toEqual(both)

    const support = await as('support')
    expect([await errorsOf(support, 'deleteExchange', { id: 1 }), await ports()]).toEqual([[], []])
    expect([await errorsOf(support, 'restoreExchange', { id: 1 }), await ports()]).toEqual([[], both])
  })

  it('shows contact points and the IX-F URL by their visibility, on every face', async () => {
    const points = ['public', 'users', 'private'].map((visibility) => ({
      kind: 'contactPoint',
      key: visibility,
      network: 'n64500',
      role: 'NOC',
      email: `${visibility}@noc.example`,
      visibility,
    }))
    const api = await openDirectory({
      lines: [...points, { kind: 'exchange', key: 'ix', ixfUrl: 'https://ixf.example/feed' }],
    })
    const broad = await addPerson(api, 'broad')
    await api.db.grant.create({ data: { userId: broad.id, path: 'org', actions: ['read', 'update'] } })
    const entity = (type, id) =>
      `entity(type: ${type}, id: ${id}) { fields { value fields { value } } history { nodes { fields { after } } } }`
    const faces = [
      (client) => client.data('{ network(id: 1) { contactPoints { email } } exchange(id: 1) { ixfUrl } }'),
      (client) => client.data(`{ a: ${entity('NETWORK', 1)} b: ${entity('EXCHANGE', 1)} }`),
      (client) =>
        client.data(
          `{ ${[1, 2, 3].map((id) => `p${id}: ${entity('CONTACT_POINT', id)}`)} b: ${entity('EXCHANGE', 1)} }`,
        ),
      async (client) => [
        await api.rdap('autnum/64500', client),
        await (await client.get('/files/entities.csv?type=EXCHANGE')).text(),
      ],
    ]
    for (const [client, expected] of [
      [api.guest, 'public'],
      [api.outsider, 'public users'],
      [broad, 'public users'],
      [api.member, 'private public users'],
      [api.operator, 'ixf public users'],
      [await api.as('viewer'), 'ixf private public users'],
    ]) {
      for (const face of faces)
        expect(
          [...new Set(JSON.stringify(await face(client)).match(/\w+(?=@noc)|ixf(?=\.example)/g))]
            .sort()
            .join(' '),
        ).toBe(expected)
    }
    expect(await errorsOf(broad, 'updateContactPoint', { id: 3, visibility: 'PUBLIC' })).toEqual([
      'NOT_FOUND id',
    ])
    expect(await errorsOf(broad, 'updateExchange', { id: 1, ixfUrlVisibility: 'PUBLIC' })).toEqual([
      'FORBIDDEN',
    ])
    expect(await api.rdap('autnum/64500')).toMatchObject({
      objectClassName: 'autnum',
      handle: 'AS64500',
      startAutnum: 64500,
      country: 'CZ',
    })
  })

  it('is searched by ASN, address and owner, filtered by presence, and says where networks meet', async () => {
    const present = (asn) => ({ kind: 'networkPresence', key: `p${asn}`, network: `n${asn}`, facility: 'dc' })
    const lines = [
      networkLine(7, { name: 'AS64501', policy: 'Open' }),
      connectionLine(64500, 1),
      connectionLine(64501, 2, { speed: 10_000 }),
      present(64500),
      present(7),
    ]
    const { guest } = await openDirectory({ lines })
    for (const text of ['AS64501', 'as 64501', '64501'])
      expect((await search(guest, text))[0]).toBe('NETWORK Net 64501')
    expect(await search(guest, '192.0.2.2')).toEqual(['CONNECTION Net 64501, Buk IX', 'EXCHANGE Buk IX'])
    expect(await search(guest, 'buk group')).toEqual(
      expect.arrayContaining(['ORGANIZATION Buk Group', 'EXCHANGE Buk IX', 'FACILITY Buk Hall']),
    )
    for (const [filter, ids] of [
      [{ exchange: '1', notFacility: '1' }, [2]],
      [{ notExchange: '1', policy: 'Open' }, [3]],
      [{ capacity: '2,5' }, [2]],
      [{ country: 'cz', facility: '1' }, [3, 1]],
    ])
      expect(await list(guest, 'NETWORK', filter)).toEqual(ids)
    expect([
      await list(guest, 'EXCHANGE', { network: '1', alsoNetwork: '2' }),
      await list(guest, 'EXCHANGE', { network: '1', alsoNetwork: '3' }),
    ]).toEqual([[1], []])
    const { meetingPlaces } = await guest.data(
      '{ meetingPlaces(asn: 64500, otherAsn: 7) { exchanges { name } facilities { name } } }',
    )
    expect(meetingPlaces).toEqual({ exchanges: [], facilities: [{ name: 'Buk Hall' }] })
  })
})

describe('PeeringDB’s files', () => {
  it('load in any order and by their ids, or name each bad row', async () => {
    const desk = await openDesk({ setup: [{ kind: 'organization', name: 'Ours' }] })
    const warnings = []
    const load = (...files) => loadFiles(desk.call, files, { onWarning: (warning) => warnings.push(warning) })
    const net = (id, fields) => ({ id, org_id: 1, asn: id, name: `Net ${id}`, ...fields })
    const org = answerOf('org.json', [{ id: 1, name: 'Theirs' }])
    expect(
      await load(
        answerOf('NET (1).json', [
          net(5, { website: 'nonsense', logo: 1 }),
          net(6, { logo: 2 }),
          net(7, { status: 'deleted' }),
        ]),
        answerOf('carrier.json', [{}]),
        org,
      ),
    ).toMatchObject({ created: 3 })
    expect(warnings).toEqual([
      expect.stringMatching(/row 1: website is left out/),
      expect.stringMatching(/skipped: logo$/),
      expect.stringMatching(/type carrier is skipped/),
    ])
    expect(await desk.db.network.findMany({ select: { organization: { select: { name: true } } } })).toEqual(
      Array(2).fill({ organization: { name: 'Theirs' } }),
    )

    const before = await dumpOf(desk)
    const bad = answerOf('net.json', [
      net(5, { name: 'Renamed' }),
      net(8, { asn: 6 }),
      net(9, { org_id: 2 }),
      net(10, { asn: 'x' }),
      net(6, { asn: 66 }),
    ])
    await expect(load(bad)).rejects.toThrow(
      /row 2: asn: Another network has that ASN\n.*row 3: organization: There is no.*\n.*row 4: asn: Expected.*\n.*row 5: asn: An ASN cannot change$/,
    )
    expect(await dumpOf(desk)).toBe(before)
    expect(
      await load(answerOf('net.json', [net(11, { asn: 5 }), { id: 5, status: 'deleted' }])),
    ).toMatchObject({ created: 1, updated: 1 })
  })

  it.skipIf(!existsSync(DUMP))(
    'of the sample load twice with no change, are found by ASN, and come back equal from a dump',
    async () => {
      const api = await openApi({ setup: [] })
      const load = async () =>
        loadFiles(
          api.call,
          await Promise.all(
            readdirSync(DUMP)
              .reverse()
              .map((name) => openFile(`${DUMP}/${name}`)),
          ),
        )
      expect([await load(), await load()]).toMatchObject([
        { created: 29, updated: 0 },
        { created: 0, updated: 0, unchanged: 29 },
      ])
      expect((await search(api.guest, 'AS63312'))[0]).toBe('NETWORK net 25304adc')
      const [dump, other] = [await dumpOf(api), await openDesk({ setup: [] })]
      await loadFiles(other.call, [fileOf(dump, { name: 'dump.jsonl' })])
      expect(await dumpOf(other)).toBe(dump)
      expect(await loadFiles(api.call, [fileOf(dump, { name: 'dump.jsonl' })])).toMatchObject({
        unchanged: 29,
      })
    },
  )

  it('load without the contact points that reach nobody, and without lone coordinates', async () => {
    const { call, db } = await openDesk({ setup: [] })
    const poc = (id, email, phone) => ({ id, net_id: 1, role: 'NOC', visible: 'Public', email, phone })
    const warnings = []
    const files = [
      answerOf('org.json', [{ id: 1, name: 'Theirs' }]),
      answerOf('net.json', [{ id: 1, org_id: 1, asn: 1, name: 'Net' }]),
      answerOf('poc.json', [poc(1, '', ''), poc(2, '', 'ask us'), poc(3, 'noc@example.org', 'ask us')]),
      answerOf('fac.json', [{ id: 1, org_id: 1, name: 'Hall', latitude: 500, longitude: 14 }]),
    ]
    await loadFiles(call, files, { onWarning: (warning) => warnings.push(warning) })
    expect(await db.contactPoint.findMany()).toMatchObject([{ email: 'noc@example.org', phone: null }])
    expect(await db.facility.findMany()).toMatchObject([{ latitude: null, longitude: null }])
    expect(warnings.join()).toMatch(/row 1 and 1 more: A contact point with no.*A lone coordinate/)
  })

  it('renumber a LAN and hand on what they delete, but strand no connection or registrar', async () => {
    const { call, db, ports } = await openDirectory()
    const load = (files) =>
      loadFiles(
        call,
        Object.entries(files).map(([type, rows]) => answerOf(`${type}.json`, rows)),
      )
    const gone = (id) => ({ id, status: 'deleted' })
    const lan = (id, prefix) => ({ id, ixlan_id: 1, prefix })
    const port = (id, ipaddr4) => ({ id, net_id: id, ixlan_id: 1, ipaddr4 })
    await load({
      org: [{ id: 1, name: 'Theirs' }],
      net: [1, 2].map((id) => ({ id, org_id: 1, asn: id, name: 'Net' })),
      ix: [{ id: 1, org_id: 1, name: 'IX' }],
      ixlan: [{ id: 1, ix_id: 1 }],
      ixpfx: [lan(1, '198.51.100.0/24')],
      netixlan: [port(1, '198.51.100.1')],
    })
    await expect(load({ ixpfx: [gone(1)] })).rejects.toThrow('ixpfx.json, row 1: Connections would be left')
    await load({ ixpfx: [gone(1), lan(2, '203.0.113.0/24')], netixlan: [port(1, '203.0.113.7')] })
    await load({ net: [gone(1)], netixlan: [port(2, '203.0.113.7')] })
    expect(await ports()).toEqual([[2, 7, null, 0]])
    await load({ ix: [gone(1)], ixpfx: [gone(2)], netixlan: [gone(2)] })
    expect(await ports()).toEqual([])
    await db.registrar.updateMany({ data: { ownerId: 3 } })
    await expect(load({ org: [gone(1)] })).rejects.toThrow('org.json, row 1: The organisation still owns')
  })
})
