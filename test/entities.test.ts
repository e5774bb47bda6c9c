import { describe, expect, it } from 'vitest'
import { openOrganizations, whileHeld } from './support/organizations.ts'
import { contactLine, DNSKEY, domainLine, errorsOf, inDays } from './support/registry.ts'

const FIELD = 'name type value readonly admin options { value label }'
const ENTITY = `query ($type: EntityType!, $id: ID!) {
  entity(type: $type, id: $id) {
    type id title version canDelete related { type }
    fields { ${FIELD} target { type action id version payload } fields { ${FIELD} } }
    history { totalCount nodes { actor via action fields { name before after } } }
  }
}`
const SAVE =
  'mutation ($input: SaveEntityInput!) { saveEntity(input: $input) { entity { id } errors { code field message } } }'
const LIST = `query ($type: EntityType!, $text: String, $filter: JSON, $sort: String, $first: Int! = 50, $after: String) {
  entities(type: $type, text: $text, filter: $filter, sort: $sort, first: $first, after: $after) {
    totalCount pageInfo { endCursor } nodes { id }
  }
}`

async function read(client, type, id) {
  const { entity } = await client.data(ENTITY, { type, id })
  const own = entity?.fields.filter((field) => !/sub|group/.test(field.type))
  return entity && { ...entity, own, values: Object.fromEntries(own.map(({ name, value }) => [name, value])) }
}

async function save(client, { type, id, version }, values, groups) {
  const { entity, errors } = (await client.data(SAVE, { input: { type, id, version, values, groups } }))
    .saveEntity
  return entity?.id ?? errors.map(({ code, field }) => [code, field].filter(Boolean).join(' '))
}

const edit = async (client, type, id, values) => save(client, await read(client, type, id), values)
const list = async (client, type, query) =>
  (await client.data(LIST, { type, ...query })).entities.nodes.map(({ id }) => id)
const search = async (client, text) =>
  (await client.data('query ($text: String!) { search(text: $text) { id } }', { text })).search.map(
    ({ id }) => id,
  )

describe('the editor', () => {
  it('creates, changes and deletes each type, and reads back what it was given', async () => {
    const api = await openOrganizations()
    const admin = await api.as('admin')
    const registrar = 'REG-A'
    const cases = [
      ['ORGANIZATION', { name: 'Cedr', street: 'One\nTwo', country: 'AT' }, { notes: '*x*', street: null }],
      [
        'REGISTRAR',
        { handle: 'REG-C', name: 'C', owner: '2', zones: ['example'] },
        { chargeVat: [], owner: null, city: 'Brno' },
      ],
      [
        'CONTACT',
        {
          handle: 'CYRIL',
          name: 'Cyril',
          registrar,
          identification: '1980-01-31',
          identificationType: 'birthDate',
        },
        { identification: '1981-01-31', disclose: ['email'], registrar: 'REG-B' },
      ],
      [
        'NSSET',
        { handle: 'NS-C', registrar, hosts: 'a.example.net\nb.example.net 192.0.2.9' },
        { techContacts: ['ANNA', 'TECH'] },
      ],
      [
        'KEYSET',
        { handle: 'KEY-C', registrar, dnskeys: `257 3 13 ${DNSKEY.key}` },
        { states: ['serverUpdateProhibited'], techContacts: ['ANNA'] },
      ],
      [
        'DOMAIN',
        { name: 'c.example', registrar, registrant: 'ANNA', expires: inDays(9) },
        { admins: ['TECH'], nsset: 'NS-A', ds: `1 13 2 ${'AB'.repeat(32)}` },
      ],
      ['ZONE', { name: 'test', labels: 2 }, { name: 'renamed', deleteDays: 90 }],
      ['BANK_ACCOUNT', { number: '19/0100', name: 'Spare', currency: 'EUR' }, { zone: 'example' }],
      ['VAT_RATE', { validFrom: '2040-01-01', percent: 10.5 }, { percent: 0 }],
      ['REGISTRAR_GROUP', { name: 'small' }, { name: 'big ones' }],
      [
        'CERTIFICATION',
        { registrar, score: 0, validFrom: '2020-01-01' },
        { score: 5, validUntil: '2021-01-01' },
      ],
      [
        'NETWORK',
        { asn: '4200000000', name: 'N', organization: '1', protocols: ['ipv6'] },
        { organization: '2', policy: 'Open', allowIxpUpdate: ['allowIxpUpdate'] },
      ],
      [
        'FACILITY',
        { name: 'F', organization: '1', street: 'One\nTwo', latitude: 0, longitude: -1.5 },
        { city: 'Brno', latitude: 50.1 },
      ],
      [
        'EXCHANGE',
        { name: 'X', organization: '1', ixfUrlVisibility: 'users' },
        { routeServerAsn: '64496', mtu: 9000, ixfUrl: 'https://x.example/' },
      ],
    ]
    for (const [type, initial, changes] of cases) {
      const created = await read(admin, type, await save(admin, { type }, initial))
      expect(created.values, type).toMatchObject(initial)
      const { id, version, values, history } = await read(admin, type, await save(admin, created, changes))
      expect(values, type).toMatchObject({ ...initial, ...changes })
      expect(
        history.nodes.flatMap(({ fields }) => fields.map(({ name }) => name)),
        type,
      ).toEqual(expect.arrayContaining(Object.keys(changes)))
      expect(await list(admin, type), type).toContain(id)
      expect(await errorsOf(admin, 'deleteEntity', { type, id, version }), type).toEqual([])
      expect(await list(admin, type), type).not.toContain(id)
    }
    for (const [type, id, code] of [
      ['ORGANIZATION', '1', 'IN_USE'],
      ['REGISTRAR', 'REG-A', 'IN_USE'],
      ['ZONE', 'example', 'IN_USE'],
      ['CONTACT', 'ANNA', 'LINKED'],
    ])
      expect(
        await errorsOf(admin, 'deleteEntity', { type, id, version: (await read(admin, type, id)).version }),
      ).toEqual([code])
  })

  it('saves groups with their record, all or none, and puts errors beside their fields', async () => {
    const api = await openOrganizations({ lines: [{ kind: 'registrarGroup', name: 'retail' }] })
    const admin = await api.as('admin')
    const before = await read(admin, 'REGISTRAR', 'reg-a')
    const adding = (type, values) => ({
      type,
      values: { ...before.fields.find(({ target }) => target?.type === type).target.payload, ...values },
    })
    const groups = (score) => [
      adding('GROUP_MEMBER', { group: 'retail', validFrom: '2020-01-01' }),
      adding('CERTIFICATION', { score, validFrom: '2020-01-01' }),
    ]
    expect(
      await save(admin, before, { name: 'New', country: 'Czechia', url: 'javascript:1' }, groups(6)),
    ).toEqual(['INVALID groups.1.score', 'INVALID url', 'INVALID country'])
    expect(await save(admin, before, { name: 'New', owner: '99' }, groups(5))).toEqual(['NOT_FOUND owner'])
    expect(await read(admin, 'REGISTRAR', 'REG-A')).toEqual(before)

    expect(await save(admin, before, { name: 'New' }, groups('5'))).toBe('REG-A')
    const after = await read(admin, 'REGISTRAR', 'REG-A')
    const [certification, membership] = after.fields.flatMap(({ target }) =>
      target?.id ? [{ type: target.type, id: target.id, version: target.version }] : [],
    )
    expect(
      await save(admin, after, {}, [
        { ...certification, values: { score: 2 } },
        { ...membership, delete: true },
      ]),
    ).toBe('REG-A')
    expect(await api.db.certification.findMany()).toMatchObject([{ score: 2 }])
    expect(await api.db.groupMember.count()).toBe(0)
    expect(await save(admin, after, {}, [{ ...certification, values: { score: 3 } }])).toEqual([
      'CONFLICT groups.0',
    ])
    expect(await edit(admin, 'NSSET', 'NS-A', { hosts: 'ns.example.net\nns2.example.net 1.2.3' })).toEqual([
      'INVALID hosts',
    ])
    expect(await edit(admin, 'ZONE', 'example', { labels: 'many', secret: 1 })).toEqual([
      'INVALID labels',
      'INVALID secret',
    ])
  })

  it('lets nobody be the first to link, and so publish, another registrar’s contact', async () => {
    const { boss } = await openOrganizations({ lines: [contactLine('QUIET', { registrar: 'REG-B' })] })
    expect(await edit(boss, 'DOMAIN', 'a.example', { admins: ['QUIET'] })).toEqual(['FORBIDDEN admins'])
    expect(await edit(boss, 'DOMAIN', 'a.example', { admins: ['BORIS', 'LONE'] })).toBe('a.example')
  })

  it('lets one of two simultaneous saves through', async () => {
    const api = await openOrganizations()
    const domain = await read(api.boss, 'DOMAIN', 'a.example')
    const results = await Promise.all([
      save(api.boss, domain, { admins: [] }),
      save(await api.as('support'), domain, { keyset: null }),
    ])
    expect(results.flat().sort()).toEqual(['CONFLICT', 'a.example'])
  })

  it('takes the groups of a save in any order, but each once', async () => {
    const handles = ['REG-A', 'REG-B']
    const members = handles.map((registrar) => ({ registrar, validFrom: '2020-01-01' }))
    const api = await openOrganizations({
      lines: ['one', 'two'].map((name) => ({ kind: 'registrarGroup', name, members })),
    })
    const admin = await api.as('admin')
    const [a, b] = await Promise.all(handles.map((handle) => read(admin, 'REGISTRAR', handle)))
    const leaving = ({ fields }, ...names) =>
      names.map((name) => {
        const { type, id, version } = fields.find(({ target }) => target?.id?.endsWith(name)).target
        return { type, id, version, delete: true }
      })
    expect(await save(admin, a, {}, leaving(a, 'one', 'one'))).toEqual(['INVALID groups.1.id'])
    expect(
      await whileHeld(
        api,
        (db) => db.$executeRaw`SELECT FROM registrar_groups FOR NO KEY UPDATE`,
        () => save(admin, a, {}, leaving(a, 'one', 'two')),
        () => save(admin, b, {}, leaving(b, 'two', 'one')),
      ),
    ).toEqual(handles)
    expect(await api.db.groupMember.count()).toBe(0)
  })

  it('shows and opens to each viewer what their grants do', async () => {
    const { guest, member, boss, as } = await openOrganizations()
    const editable = ({ own }) => own.filter(({ readonly }) => !readonly).map(({ name }) => name)
    const [forGuest, forMember, forBoss] = await Promise.all(
      [guest, member, boss].map((client) => read(client, 'REGISTRAR', 'REG-A')),
    )
    expect(Object.keys(forGuest.values).join(' ')).toBe(
      'handle name organization owner url phone fax street city region postalCode country',
    )
    expect(forGuest).toMatchObject({ history: null, related: [], canDelete: false })
    expect(forMember.values).toMatchObject({ variableSymbol: '1001' })
    expect(JSON.stringify(forMember)).not.toContain('ours')
    expect(editable(forMember)).toEqual([])
    expect(editable(forBoss).join(' ')).toBe(
      'name organization url email phone fax street city region postalCode notes',
    )
    expect((await read(boss, 'REGISTRAR', 'REG-B')).own).toEqual(
      (await read(guest, 'REGISTRAR', 'REG-B')).own,
    )

    for (const [name, value] of Object.entries({
      variableSymbol: '7',
      messagePattern: 'x',
      chargeVat: false,
      vatId: 'X',
      companyId: '1',
      address: { country: 'US' },
      zones: [],
      system: true,
      ownerId: '2',
    }))
      expect(await errorsOf(boss, 'updateRegistrar', { handle: 'REG-A', [name]: value }), name).toEqual([
        'FORBIDDEN',
      ])
    const address = { country: forBoss.values.country }
    expect(await errorsOf(boss, 'updateRegistrar', { handle: 'REG-A', address })).toEqual([])
    expect(await edit(boss, 'DOMAIN', 'a.example', { expires: inDays(999) })).toEqual(['FORBIDDEN expires'])
    expect(await errorsOf(boss, 'updateDomain', { name: 'a.example', expires: inDays(999) })).toEqual([
      'FORBIDDEN',
    ])
    expect(await errorsOf(boss, 'updateContact', { handle: 'BORIS', name: 'Mine' })).toEqual(['FORBIDDEN'])
    expect(await save(boss, { type: 'CONTACT' }, { handle: 'NEW', name: 'N', registrar: 'REG-B' })).toEqual([
      'FORBIDDEN',
    ])
    expect(await save(boss, { type: 'CONTACT' }, { handle: 'NEW', name: 'N', registrar: 'REG-A' })).toBe(
      'NEW',
    )

    expect(await edit(boss, 'REGISTRAR', 'REG-A', { notes: 'Changed' })).toBe('REG-A')
    expect(await read(member, 'REGISTRAR', 'REG-A')).toEqual(forMember)
    expect((await read(boss, 'REGISTRAR', 'REG-A')).history.nodes[0].actor).toBe('boss')
    await edit(await as('accountant'), 'REGISTRAR', 'REG-A', { city: 'Brno', zones: [] })
    expect((await read(member, 'REGISTRAR', 'REG-A')).history.nodes.slice(0, 2)).toEqual([
      {
        actor: null,
        via: 'api',
        action: 'UPDATE',
        fields: [{ name: 'zones', before: 'example', after: null }],
      },
      {
        actor: null,
        via: 'api',
        action: 'UPDATE',
        fields: [{ name: 'city', before: forMember.values.city, after: 'Brno' }],
      },
    ])
  })
})

describe('search', () => {
  it('folds accents and case, puts exact matches first, and finds an organisation’s registrars', async () => {
    const api = await openOrganizations({
      lines: [
        contactLine('AAA', { name: 'Boris Šťastný mladší' }),
        contactLine('BORISOVA', { name: 'Żółć Straße' }),
        domainLine('boris.example'),
      ],
    })
    const viewer = await api.as('viewer')
    expect((await search(viewer, ' boris '))[0]).toBe('BORIS')
    expect(await search(viewer, 'BORIS STASTNY')).toEqual(['BORIS', 'AAA'])
    expect(await search(viewer, 'strasse zolc')).toEqual(['BORISOVA'])
    expect(await search(viewer, 'zlutou')).toEqual(['xn--luouk-uva4it5a4g.example'])
    expect(await search(viewer, '2001:db8::0:1')).toEqual(['NS-A'])
    expect(await search(viewer, 'holding')).toEqual(['1', 'REG-A'])
    for (const text of ['%', '_', '\\', "'", '', '\0']) expect(await search(viewer, text)).toEqual([])
  })

  it('gives guests and members objects only by their exact name, unless they have a grant', async () => {
    const { guest, member, boss } = await openOrganizations({
      lines: [{ kind: 'registrar', handle: 'REG-SYS', name: 'Akát system', system: true }],
    })
    for (const client of [guest, member]) {
      expect(await search(client, 'akat')).toEqual(['1', 'REG-A'])
      expect(await search(client, 'ŽLUŤOUČKÝ.example')).toEqual(['xn--luouk-uva4it5a4g.example'])
      expect(await search(client, 'anna')).toEqual(['ANNA'])
      for (const text of ['a.exam', '*.example', 'Anna Dvořáková', 'anna@example.org', 'main'])
        expect(await search(client, text)).toEqual([])
      expect((await client.raw(LIST, { type: 'CONTACT' })).errors[0].extensions.code).toMatch(
        /UNAUTH|FORBIDDEN/,
      )
    }
    expect(await search(boss, 'dvorakova')).toEqual(['ANNA'])
    expect(await search(boss, 'stastny')).toEqual([])
    expect(await list(boss, 'DOMAIN')).toEqual(['a.example', 'xn--luouk-uva4it5a4g.example'])
    expect(await list(guest, 'REGISTRAR', { filter: { variableSymbol: '1001' } })).toEqual([])
    expect(await list(member, 'REGISTRAR', { filter: { zone: 'example' } })).toEqual(['REG-A'])
  })

  it('counts toward a stranger’s rate limit, account or not', async () => {
    const { guest, outsider, member } = await openOrganizations({ rateLimit: 2 })
    await search(guest, 'a')
    await read(outsider, 'ZONE', 'example')
    await expect(search(outsider, 'a')).rejects.toThrow('RATE_LIMITED')
    await expect(read(guest, 'ZONE', 'example')).rejects.toThrow('RATE_LIMITED')
    for (const mutation of ['saveEntity', 'deleteEntity'])
      expect(await errorsOf(outsider, mutation, { type: 'CONTACT', id: 'ANNA', version: '' })).toEqual([
        'RATE_LIMITED',
      ])
    expect((await guest.get('/files/entities.csv?type=ZONE')).status).toBe(429)
    expect(await search(member, 'buk group')).toEqual(['2', 'REG-B'])
  })

  it('filters, sorts and pages lists, by each filter and column that it offers', async () => {
    const lines = [5, 3, 3, 9].map((days, n) =>
      domainLine(`d${n}.example`, { registrant: 'LONE', expires: inDays(days) }),
    )
    const admin = await (await openOrganizations({ lines })).as('admin')
    const query = {
      type: 'DOMAIN',
      filter: { registrant: 'lone', expiresTo: inDays(8) },
      sort: '-expires',
      first: 2,
    }
    const { entities } = await admin.data(LIST, query)
    expect(entities).toMatchObject({ totalCount: 3, nodes: [{ id: 'd0.example' }, { id: 'd2.example' }] })
    expect(await list(admin, 'DOMAIN', { ...query, after: entities.pageInfo.endCursor })).toEqual([
      'd1.example',
    ])
    for (const bad of [
      { sort: 'email' },
      { after: 'x' },
      { filter: { expiresTo: 'soon' } },
      { filter: { id: '1' } },
    ])
      expect((await admin.raw(LIST, { type: 'DOMAIN', ...bad })).errors[0].extensions.code).toBe('INVALID')

    const { entityKinds } = await admin.data(
      '{ entityKinds { type canList columns { name sortable } filters { name loader } blank { loader } } }',
    )
    for (const { type, columns, filters } of entityKinds.filter(({ canList }) => canList)) {
      const all = await list(admin, type)
      for (const { name } of columns.filter(({ sortable }) => sortable))
        expect(await list(admin, type, { sort: `-${name}` })).toEqual(
          (await list(admin, type, { sort: name })).reverse(),
        )
      expect((await admin.data(LIST, { type })).entities.totalCount).toBe(all.length)
      for (const { name } of filters)
        expect(
          await list(admin, type, { filter: { [name]: name === 'expiresTo' ? '1999-01-01' : '2999-01-01' } }),
        ).toEqual([])
    }
    const { choices } = await admin.data('{ choices(loader: "countries", language: CS) { value label } }')
    expect(choices).toContainEqual({ value: 'CZ', label: 'Česko' })
    expect(choices).toHaveLength(250)
  })

  it('exports what the viewer sees, with formulas as text', async () => {
    const { guest, member } = await openOrganizations({
      lines: [{ kind: 'registrar', handle: 'REG-B', name: '=cmd|x' }],
    })
    const rows = await (await member.get('/files/entities.json?type=REGISTRAR&sort=handle')).json()
    expect(rows.map(({ id, variableSymbol, notes }) => [id, variableSymbol, notes])).toEqual([
      ['REG-A', '1001', undefined],
      ['REG-B', undefined, undefined],
    ])
    const csv = await (await guest.get('/files/entities.csv?type=REGISTRAR&owner=2&language=cs')).text()
    expect(csv.split('\r\n')).toEqual([
      expect.stringMatching(/^"Identifikátor";"Název"/),
      expect.stringMatching(/^"REG-B";"'=cmd\|x"/),
      '',
    ])
    expect(csv).not.toContain('2002')
    expect((await member.data('{ choices(loader: "my_organizations") { label } }')).choices).toEqual([
      { label: 'Akát Holding' },
    ])
  })
})
