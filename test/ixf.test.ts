import { existsSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { checkFeed, parseFeed } from '../server/directory/ixf/feed.ts'
import { confirmImport, importIxf } from '../server/directory/ixf/import.ts'
import { previewIxf } from '../server/directory/ixf/preview.ts'
import { rollBackImport } from '../server/directory/ixf/roll-back.ts'
import { stepsBetween } from '../server/directory/ixf/steps.ts'
import { inTransaction } from '../server/platform/transaction.ts'
import { connectionLine, feedOf, networkLine, openDirectory, serve } from './support/directory.ts'
import { fileOf, sharedData } from './support/files.ts'
import { openMailbox } from './support/mail.ts'
import { errorsOf } from './support/registry.ts'

const SAMPLES = sharedData('directory/ixf')

const asDone = ({ action, networkId, before, after }) => ({ action, networkId, before, after })
const inOrder = (steps) =>
  steps
    .map(asDone)
    .sort((a, b) =>
      `${a.action}${(a.after ?? a.before).ipv4}${(a.after ?? a.before).ipv6}`.localeCompare(
        `${b.action}${(b.after ?? b.before).ipv4}${(b.after ?? b.before).ipv6}`,
      ),
    )

describe('an IX-F feed', () => {
  it('pairs lone addresses within a VLAN, and drops and reports what does not fit', () => {
    const lone = (vlan_id, family, address, routeserver) => ({ vlan_id, [family]: { address, routeserver } })
    const vlan_list = [
      lone(1, 'ipv4', '192.0.2.1'),
      lone(1, 'ipv4', '192.0.2.2'),
      lone(2, 'ipv6', '2001:db8::9'),
      lone(1, 'ipv6', '2001:DB8:0::1', true),
    ]
    const member_list = [
      {
        asnum: '1',
        connection_list: [
          {
            state: 'Active',
            if_list: [{ if_speed: 10 }, { if_speed: '5' }, { if_speed: 'fast' }, null],
            vlan_list,
          },
        ],
      },
      {
        asnum: 1,
        connection_list: [
          {
            state: 'testing',
            vlan_list: [
              { ipv4: { address: '10.0.0.1' }, ipv6: { address: '2001:db8::7' } },
              lone(9, 'ipv4', '192.0.2.x'),
            ],
          },
        ],
      },
      { asnum: 2, connection_list: [{ vlan_list }] },
      { connection_list: [{ vlan_list }] },
      null,
    ]
    const { rows, problems } = checkFeed(
      parseFeed(JSON.stringify({ member_list })),
      ['192.0.2.0/24', '2001:db8::/64'],
      new Map([[1, 1]]),
    )
    expect(
      rows.map(({ ipv4, ipv6, speed, routeServerPeer, operational }) => [
        ipv4,
        ipv6,
        speed,
        routeServerPeer,
        operational,
      ]),
    ).toEqual([
      ['192.0.2.1', '2001:db8::1', 15, true, true],
      ['192.0.2.2', null, 15, false, true],
      [null, '2001:db8::9', 15, false, true],
      [null, '2001:db8::7', 0, false, false],
    ])
    expect(problems.join('\n')).toMatch(
      /10\.0\.0\.1.* outside[^]*no IPv4 address[^]*no address left[^]*AS2: [^]*no ASN/,
    )
  })

  it('may spell its flags and speeds as text', () => {
    const vlan_list = ['true', 1, 'false', 0].map((routeserver) => ({
      ipv4: { address: '192.0.2.1', routeserver },
    }))
    const connection_list = [{ vlan_list, if_list: [{ if_speed: 'Infinity' }, { if_speed: '10' }] }]
    expect(parseFeed(JSON.stringify({ member_list: [{ asnum: 1, connection_list }] }))).toMatchObject(
      [true, true, false, false].map((routeServerPeer) => ({ routeServerPeer, speed: 10 })),
    )
  })

  it('is matched by either address, but only within a network', () => {
    const port = (id, networkId, ipv4, ipv6 = null) => ({ id, networkId, ipv4, ipv6 })
    const stored = [port(1, 1, '192.0.2.1', '2001:db8::1'), port(2, 1, '192.0.2.2')]
    const steps = stepsBetween(stored, [
      port(null, 1, '192.0.2.9', '2001:db8::1'),
      port(null, 2, '192.0.2.2'),
    ])
    expect(steps.map(({ action, connectionId }) => `${action} ${connectionId}`)).toEqual([
      'REMOVE 2',
      'CHANGE 1',
      'ADD null',
    ])
  })

  it.skipIf(!existsSync(SAMPLES)).each([
    ['suprnet-0.7', 24, ['206.53.201.0/24', '2001:504:60::/64']],
    ['bcix-generated-0.6', 95, ['193.178.185.0/24', '2001:7f8:19:1::/64']],
    ['example-complex-0.6', 2, ['195.69.144.0/22', '2001:7f8:1::/64']],
    ['example-basic-0.6', 0, []],
    ['pdb-test-0.5', 7, ['195.69.144.0/22', '2001:7f8:1::/64']],
  ])(
    'such as %s gives %i rows as previewed, nothing the second time, and rolls back',
    async (name, count, prefixes) => {
      const text = readFileSync(`${SAMPLES}/${name}.json`, 'utf8')
      const asns = [...new Set(JSON.parse(text).member_list.flatMap(({ asnum }) => asnum ?? []))]
      const lines = [
        ...asns.map((asn) => networkLine(asn, { allowIxpUpdate: true })),
        ...prefixes.map((prefix) => ({ kind: 'prefix', key: prefix, exchange: 'ix', prefix })),
      ]
      const api = await openDirectory({ lines })
      const [preview] = await previewIxf(api.call, { exchangeId: 1, file: fileOf(text) })
      const first = await api.importFeed(text)
      expect(first).toMatchObject({
        state: 'APPLIED',
        rows: count,
        applied: count,
        problems: preview.problems,
      })
      expect(inOrder(await api.db.ixfChange.findMany())).toEqual(inOrder(preview.steps))
      expect(await api.importFeed(text)).toMatchObject({ state: 'APPLIED', applied: 0, proposed: 0 })
      expect([(await rollBackImport(api.call, first)).leftAlone, await api.ports()]).toEqual([[], []])
    },
  )
})

describe('an IX-F import', () => {
  it('leaves a network that allows updates as the last feed has it, and a roll-back as it was before', async () => {
    const api = await openDirectory({
      lines: [networkLine(64502, { allowIxpUpdate: true }), connectionLine(64501, 99)],
    })
    const hosts = fc.shuffledSubarray([1, 2, 3, 4, 5, null, null], { minLength: 5, maxLength: 5 })
    const members = fc.array(fc.tuple(fc.constantFrom(64500, 64501, 64502), fc.constantFrom(1000, 10_000)), {
      maxLength: 5,
    })
    const feed = fc
      .tuple(members, hosts, hosts)
      .map(([all, v4, v6]) =>
        all.map(([asn, speed], n) => [asn, v4[n], v6[n], speed]).filter(([, a, b]) => a || b),
      )
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(feed, fc.boolean()), { minLength: 2, maxLength: 4 }),
        async (series) => {
          for (const [rows, rollsBack] of series) {
            const before = await api.ports()
            const [{ steps }] = await previewIxf(api.call, { exchangeId: 1, file: fileOf(feedOf(rows)) })
            let record = await api.importFeed(feedOf(rows))
            if (record.state === 'WAITING') {
              expect(await api.ports()).toEqual(before)
              record = await confirmImport(api.call, record)
            }
            expect(await api.ports()).toEqual(
              [...rows.filter(([asn]) => asn !== 64501), [64501, 99, null, 1000]].sort(),
            )
            expect(inOrder(await api.db.ixfChange.findMany({ where: { importId: record.id } }))).toEqual(
              inOrder(steps.filter(({ reason }) => reason === 'UPDATES_ALLOWED')),
            )
            if (rollsBack)
              expect([(await rollBackImport(api.call, record)).leftAlone, await api.ports()]).toEqual([
                [],
                before,
              ])
          }
        },
      ),
      { numRuns: 25 },
    )
  })

  it('proposes to other networks, mails each once a run, and remembers a dismissal until the feed changes', async () => {
    let rows = [
      [64501, 1, 1],
      [64501, 3],
      [64500, 2],
    ]
    const url = await serve((request, response) =>
      response.end(
        request.url === '/one' ? feedOf(rows) : feedOf([[64501, 1]]).replace('192.0.2', '198.51.100'),
      ),
    )
    const lines = [
      ...[1, 2].map((host) => connectionLine(64501, host)),
      { kind: 'exchange', key: 'ix', ixfUrl: `${url}/one` },
      { kind: 'exchange', key: 'two', organization: 'Buk Group', name: 'Second IX', ixfUrl: `${url}/two` },
      { kind: 'prefix', key: 'two', exchange: 'two', prefix: '198.51.100.0/24' },
    ]
    const api = await openDirectory({ lines, config: { fetch: { allow: ['127.0.0.1'] } } })
    const { boss } = api
    const arrived = await openMailbox(api)
    const run = async () =>
      api.executor.execute(
        api.call,
        await api.db.schedule.findUnique({ where: { name: 'Import IX-F members' } }),
      )
    const proposals = async (id = 2) =>
      (await boss.data(`{ network(id: ${id}) { ixfProposals { id action reason dismissed } } }`)).network
        .ixfProposals
    const actions = async () =>
      (await proposals()).map(({ action, dismissed }) => action + (dismissed ? '-' : '')).join(' ')

    expect((await run()).succeeded).toBe(true)
    expect([await actions(), await proposals(1)]).toMatchObject([
      'REMOVE CHANGE ADD ADD',
      [{ action: 'ADD', reason: 'ADDRESS_TAKEN' }],
    ])
    const mails = await arrived()
    expect(mails.map(({ envelope, subject }) => `${envelope} ${subject.slice(0, 7)}`).sort()).toEqual([
      `${boss.email} AS64500`,
      `${boss.email} AS64501`,
    ])
    expect(mails.map(({ text }) => text).join()).toMatch(/Buk IX: 3\nSecond IX: 1/)

    const [removal, change, addition] = await proposals()
    const review = (client, { id }, accept) => errorsOf(client, 'reviewIxfProposal', { id, accept })
    expect([
      await review(api.operator, change, true),
      await review(boss, removal, true),
      await review(boss, change, true),
      await review(boss, addition, false),
    ]).toEqual([['FORBIDDEN'], [], [], []])
    await errorsOf(boss, 'createPeering', { networkId: 2, exchangeId: 2, ipv4: '198.51.100.1', speed: 1000 })
    await run()
    expect([await actions(), await proposals(1), await arrived()]).toEqual(['ADD-', [], []])
    rows = [
      [64501, 1, 1],
      [64501, 3, null, 2000],
      [64500, 2],
    ]
    await run()
    expect([await actions(), (await arrived()).length]).toEqual(['ADD', 1])
    const { previews } = (
      await boss.data(
        'mutation { previewIxfImport(input: { networkId: 2 }) { previews { exchange { name } steps { after { speed } } } } }',
      )
    ).previewIxfImport
    expect(previews).toEqual([
      { exchange: { name: 'Buk IX' }, steps: [{ after: { speed: 2000 } }] },
      { exchange: { name: 'Second IX' }, steps: [] },
    ])
  })

  it('can be asked for only so often, except by staff', async () => {
    const { operator, db, importFeed } = await openDirectory()
    expect(await errorsOf(operator, 'previewIxfImport', { exchangeId: 1 })).toEqual([])
    await db.counter.updateMany({ data: { tries: 60 } })
    expect(await errorsOf(operator, 'importIxf', { exchangeId: 1 })).toEqual(['TOO_MANY_REQUESTS'])
    expect((await importFeed(feedOf([]))).state).toBe('APPLIED')
  })

  it('fails whole, waits before removing most, and rolls back around later edits', async () => {
    const url = await serve((_request, response) => response.end(feedOf([])))
    const api = await openDirectory({
      lines: [
        ...[1, 2, 3].map((host) => connectionLine(64500, host)),
        { kind: 'exchange', key: 'ix', ixfUrl: url },
      ],
    })
    const { operator, boss, ports } = api
    const before = await ports()
    for (const [text, error] of [
      ['<html>', /not JSON/],
      ['{"data": []}', /no member_list/],
      [
        feedOf([
          [64500, 1, 7],
          [64501, 2, 7],
        ]),
        /2001:db8::7 twice/,
      ],
    ])
      expect(await api.importFeed(text)).toMatchObject({
        state: 'FAILED',
        error: expect.stringMatching(error),
      })
    const { imports } = (
      await operator.data('mutation { importIxf(input: { exchangeId: 1 }) { imports { state error } } }')
    ).importIxf
    expect(imports).toEqual([{ state: 'FAILED', error: 'The URL leads to an address that is not public' }])
    const [stale, waiting] = [
      await api.importFeed(feedOf([])),
      await api.importFeed(`\ufeff${feedOf([[64500, 1, 1]])}`),
    ]
    expect([waiting.state, await ports()]).toEqual(['WAITING', before])
    const confirm = (client, { id }) => errorsOf(client, 'confirmIxfImport', { id })
    expect([
      await confirm(boss, waiting),
      await confirm(operator, stale),
      await confirm(operator, waiting),
    ]).toEqual([['FORBIDDEN'], ['NOT_WAITING id'], []])

    await errorsOf(boss, 'updatePeering', { id: 1, speed: 7 })
    await errorsOf(boss, 'createPeering', { networkId: 2, exchangeId: 1, ipv4: '192.0.2.2', speed: 8 })
    const { ixfChanges } = (
      await boss.data(
        '{ network(id: 1) { ixfChanges { nodes { action importId before { ipv6 } after { ipv6 } } } } }',
      )
    ).network
    expect(ixfChanges.nodes[0]).toMatchObject({
      action: 'CHANGE',
      before: { ipv6: null },
      after: { ipv6: '2001:db8::1' },
    })
    const { leftAlone } = await rollBackImport(api.call, { id: ixfChanges.nodes[0].importId })
    expect([leftAlone.map(({ connectionId }) => connectionId).sort(), await ports()]).toEqual([
      [1, 2],
      [
        [64500, 1, 1, 7],
        [64500, 3, null, 1000],
        [64501, 2, null, 8],
      ],
    ])
  })

  it('withdraws the proposals that an edit or a restore has met', async () => {
    const { boss, db, importFeed } = await openDirectory({
      lines: [1, 2, 3].map((host) => connectionLine(64501, host)),
    })
    await errorsOf(boss, 'deletePeering', { id: 3 })
    expect(await importFeed(feedOf([2, 3, 4].map((host) => [64501, host])))).toMatchObject({ proposed: 3 })
    await errorsOf(boss, 'updatePeering', { id: 1, ipv4: '192.0.2.4' })
    await errorsOf(boss, 'restorePeering', { id: 3 })
    expect(await db.ixfProposal.findMany()).toEqual([])
  })

  it('makes an edit of its connection wait, without a deadlock', async () => {
    const { boss, call, db, ports } = await openDirectory({ lines: [connectionLine(64500, 1)] })
    const waiting = () =>
      db.$executeRaw`SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`
    const { edit } = await inTransaction(call, async (inner) => {
      await inner.db.$executeRaw`SELECT FROM exchanges FOR NO KEY UPDATE`
      const edit = errorsOf(boss, 'updatePeering', { id: 1, speed: 7 })
      await expect.poll(waiting, { timeout: 5000 }).toBe(1)
      await importIxf(inner, { exchangeId: 1, file: fileOf(feedOf([[64500, 1, 1]])) })
      return { edit }
    })
    expect([await edit, await ports()]).toEqual([[], [[64500, 1, 1, 7]]])
  })
})
