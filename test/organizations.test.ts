import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { can } from '../server/access/viewer.ts'
import { findEntities } from '../server/entities/entities.ts'
import { openList } from '../server/entities/list.ts'
import { asSql } from '../server/platform/conditions.ts'
import { BLANK } from '../server/platform/mail/outbox.ts'
import { registrarsGranted } from '../server/registry/ownership.ts'
import { clientOf } from './support/api.ts'
import { openMailbox } from './support/mail.ts'
import { addPerson, linkIn, openOrganizations, PASSWORD } from './support/organizations.ts'
import { contactLine, errorsOf, inDays } from './support/registry.ts'

const organizationId = 1
const emailOf = async (client, handle) =>
  (await client.data(`{ contact(handle: "${handle}") { email } }`)).contact.email

async function keyOf(api, client, input) {
  const { createApiKey } = await client.data(
    'mutation ($input: CreateApiKeyInput!) { createApiKey(input: $input) { token key { id } errors { code } } }',
    { input: { name: 'Robot', password: PASSWORD, ...input } },
  )
  expect(createApiKey.errors).toEqual([])
  return {
    ...clientOf(api.address, { authorization: `Bearer ${createApiKey.token}` }),
    id: createApiKey.key.id,
  }
}

describe('grants on what an organisation owns', () => {
  it('list in SQL exactly the records that they allow one by one', async () => {
    const lines = [
      { kind: 'registrar', handle: 'REG-C', name: 'C', owner: 'Akát Holding' },
      { kind: 'registrar', handle: 'REG-D', name: 'D' },
      ...['REG-C', 'REG-D', null].map((registrar, n) => contactLine(`C${n}`, { registrar })),
    ]
    const api = await openOrganizations({ lines })
    const everything = async (type, table) =>
      findEntities(
        api.call,
        type,
        (await table.findMany()).map(({ handle }) => handle),
      )
    const [contacts, registrars] = [
      await everything('contact', api.db.contact),
      await everything('registrar', api.db.registrar),
    ]
    const segment = (...usual) => fc.constantFrom(...usual, ...usual, '*')
    const id = segment('1', '2', '3', '*', '01', '6')
    const path = fc
      .tuple(
        fc.tuple(
          segment('org', 'org', 'org', 'registry'),
          id,
          segment('registrar'),
          id,
          segment('contact', 'contact', 'domain'),
          id,
          id,
        ),
        fc.integer({ min: 1, max: 7 }),
      )
      .map(([segments, length]) => segments.slice(0, length).join('.'))
    const source = fc.uniqueArray(
      fc.record({ path, actions: fc.constantFrom(['read'], ['read'], ['update'], []) }),
      { selector: (grant) => grant.path, maxLength: 8, size: 'max' },
    )
    const key = fc.option(fc.record({ readOnly: fc.boolean(), grants: fc.option(source) }), {
      nil: undefined,
      freq: 2,
    })
    const sizes = new Set()
    await fc.assert(
      fc.asyncProperty(fc.array(source, { minLength: 1, maxLength: 3 }), key, async (sources, key) => {
        const viewer = { userId: 1, via: 'test', sources, key }
        const allowed = (records) =>
          records
            .filter(({ paths }) => can(viewer, 'read', paths))
            .map(({ id }) => id)
            .sort()
        const listed = await openList({ ...api.call, viewer }, { type: 'contact' }).then(
          (list) => list.page(null, 100),
          (refusal) => (expect(refusal.problems[0].code).toBe('FORBIDDEN'), []),
        )
        expect(listed.map(({ id }) => id).sort()).toEqual(allowed(contacts))
        const rows = await api.db
          .$queryRaw`SELECT handle FROM registrars registrar WHERE ${asSql(registrarsGranted(viewer))}`
        expect(rows.map(({ handle }) => handle).sort()).toEqual(allowed(registrars))
        sizes.add(listed.length)
      }),
      { numRuns: 400 },
    )
    expect(sizes.size).toBeGreaterThan(4)
  })

  it('are listed for a member who has as many as can be delegated', async () => {
    const { boss, member } = await openOrganizations()
    const grants = Array.from({ length: 500 }, (_, n) =>
      n % 2
        ? { path: `org.1.registrar.*.domain.${(n + 1) / 2}`, actions: ['READ'] }
        : { path: `org.1.registrar.1.domain.${1000 + n}`, actions: [] },
    )
    expect(await errorsOf(boss, 'updateMember', { organizationId, userId: member.id, grants })).toEqual([])
    const { entities } = await member.data('{ entities(type: DOMAIN) { nodes { id } } }')
    expect(entities.nodes.map(({ id }) => id)).toEqual(['a.example', 'xn--luouk-uva4it5a4g.example'])
  })

  it('show a registrar’s people its credit, invoices and PDFs, and nobody else’s', async () => {
    const api = await openOrganizations()
    await api.receive({}, { var_symbol: 2002 })
    await api.process()
    const [own, other] = (await api.invoices()).map(({ number }) => number)
    expect(other).toBe('A2026-1-000002')
    const { member } = api
    expect(
      await member.data(
        `{ invoices { totalCount nodes { number } } other: invoice(number: "${other}") { number } registrar(handle: "REG-A") { credits { balance { value } } } }`,
      ),
    ).toEqual({
      invoices: { totalCount: 1, nodes: [{ number: own }] },
      other: null,
      registrar: { credits: [{ balance: { value: '1000.00' } }] },
    })
    for (const field of ['credits { __typename }', 'invoices { totalCount }', 'variableSymbol'])
      await expect(member.data(`{ registrar(handle: "REG-B") { ${field} } }`)).rejects.toThrow('FORBIDDEN')
    const statement = (handle) => `account-statement.pdf?registrar=${handle}&from=2020-01-01&to=2030-01-01`
    const files = [
      `invoice.pdf?number=${own}`,
      `invoice.pdf?number=${other}`,
      statement('REG-A'),
      statement('REG-B'),
    ]
    const statuses = () => Promise.all(files.map(async (file) => (await member.get(`/files/${file}`)).status))
    expect(await statuses()).toEqual([200, 404, 200, 403])
    await errorsOf(api.boss, 'updateMember', {
      organizationId,
      userId: member.id,
      grants: [{ path: 'org.1.registrar.*.billing', actions: [] }],
    })
    expect(await statuses()).toEqual([403, 403, 403, 403])
  })

  it('name their single records, but not another’s or those that the viewer may not read', async () => {
    const api = await openOrganizations()
    const idOf = async (handle) => (await api.db.contact.findUnique({ where: { handle } })).id
    const grants = ['', `.contact.${await idOf('ANNA')}`, `.contact.${await idOf('BORIS')}`].map((rest) => ({
      path: `org.1.registrar.1${rest}`,
      actions: ['read'],
    }))
    await addPerson(api, 'clerk', { member: 1, grants })
    const namedFor = async (client) => {
      const { organization } = await client.data('{ organization(id: 1) { members { records { id } } } }')
      return organization.members.flatMap(({ records }) => records.map(({ id }) => id))
    }

    expect(await namedFor(api.boss)).toEqual(['REG-A', 'ANNA'])
    expect(await namedFor(api.member)).toEqual(['REG-A'])
    expect(await namedFor(await api.as('admin'))).toEqual(['REG-A', 'ANNA'])
  })

  it('come with a registrar only from staff who hold them', async () => {
    const api = await openOrganizations()
    const accountant = await addPerson(api, 'accountant', { roles: ['accountant'], member: 1, isAdmin: true })
    const give = (client, ownerId) => errorsOf(client, 'updateRegistrar', { handle: 'REG-B', ownerId })
    expect([await give(accountant, 2), await give(accountant, 1)]).toEqual([[], ['FORBIDDEN ownerId']])
    expect(await errorsOf(accountant, 'deleteDomain', { name: 'b.example' })).toEqual(['FORBIDDEN'])
    expect(
      await accountant.data(
        '{ entity(type: REGISTRAR, id: "REG-B") { fields(only: "owner") { readonly } } }',
      ),
    ).toEqual({ entity: { fields: [{ readonly: true }] } })
    expect(await give(await api.as('support'), 1)).toEqual([])
  })

  it('are delegated by type or by object, within the organisation, and explained', async () => {
    const api = await openOrganizations()
    const { boss, member } = api
    const delegate = (path, actions = ['READ']) =>
      errorsOf(boss, 'updateMember', { organizationId, userId: member.id, grants: [{ path, actions }] })
    const seen = async () =>
      [await emailOf(member, 'ANNA'), await emailOf(member, 'TECH'), await emailOf(member, 'BORIS')].map(
        Boolean,
      )
    expect(await seen()).toEqual([false, false, false])
    expect(await delegate('org.1.registrar', ['READ', 'UPDATE'])).toEqual([])
    expect(await seen()).toEqual([false, false, false])
    expect(await delegate('org.1.registrar.*.contact')).toEqual([])
    expect(await seen()).toEqual([true, true, false])
    const { ownedPath } = (await boss.data('{ entity(type: CONTACT, id: "ANNA") { ownedPath } }')).entity
    expect(await delegate(ownedPath)).toEqual([])
    expect(await seen()).toEqual([true, false, false])
    for (const path of [
      'org.2',
      'org.*',
      'org.11',
      'org.1.members',
      'org.1.keys',
      'org.1.*',
      'payments',
      'org.1.registrar.1.*',
    ])
      expect(await delegate(path), path).toEqual(['INVALID grants.0.path'])

    expect(
      await errorsOf(boss, 'updateMember', {
        organizationId,
        userId: member.id,
        grants: [],
        grantsAsRead: [],
      }),
    ).toEqual(['CONFLICT'])

    const admin = await api.as('admin')
    const why = async (id) =>
      (
        await admin.data(
          `{ why(userId: ${member.id}, action: READ, type: CONTACT, id: "${id}") { allowed verdicts { name grant { path } allows } } }`,
        )
      ).why
    const silent = { name: 'Akát Holding', grant: null, allows: false }
    expect(await why('anna')).toEqual({
      allowed: true,
      verdicts: [silent, { ...silent, grant: { path: ownedPath }, allows: true }],
    })
    expect(await why('tech')).toEqual({
      allowed: false,
      verdicts: [silent, { ...silent, grant: { path: 'org.1.registrar.*.contact' } }],
    })
  })
})

describe('members', () => {
  it('are invited by mail, with a link that works once and while its sender may invite', async () => {
    const api = await openOrganizations()
    const { boss, guest, outsider } = api
    const arrived = await openMailbox(api)
    for (const email of ['New@example.org', outsider.email, 'withdrawn@example.org', 'zlate@example.org'])
      expect(await errorsOf(boss, 'inviteMember', { organizationId, email })).toEqual([])
    expect(await errorsOf(boss, 'inviteMember', { organizationId, email: api.member.email })).toEqual([
      'ALREADY_EXISTS email',
    ])
    const [fresh, known, withdrawn, late] = (await arrived()).map(linkIn)
    const follow = (token, input) =>
      errorsOf(guest, 'followAccountLink', { token, name: 'Nina', password: 'long enough now', ...input })
    expect(await follow(fresh, { password: 'short' })).toEqual(['INVALID password'])
    expect([await follow(fresh), await follow(known), await follow(fresh)]).toEqual([
      [],
      [],
      ['LINK_EXPIRED token'],
    ])
    expect(
      await errorsOf(guest, 'signIn', { email: 'new@example.org', password: 'long enough now' }),
    ).toEqual([])
    const { members } = (await boss.data('{ organization(id: 1) { members { name } } }')).organization
    expect(members.map(({ name }) => name).sort()).toEqual(['Nina', 'boss', 'member', 'outsider'])

    await errorsOf(boss, 'withdrawInvitation', { organizationId, email: 'withdrawn@example.org' })
    expect(await follow(withdrawn)).toEqual(['LINK_EXPIRED token'])
    await api.db.membership.deleteMany({ where: { userId: boss.id } })
    expect(await follow(late)).toEqual(['LINK_EXPIRED token'])
  })

  it('get their link only in its own place, whatever the organisation is called', async () => {
    const api = await openOrganizations()
    const arrived = await openMailbox(api)
    await errorsOf(api.boss, 'updateOrganization', { id: 1, name: `https://other.example/?${BLANK}` })
    await errorsOf(api.boss, 'inviteMember', { organizationId, email: 'new@example.org' })
    const [{ text }] = await arrived()
    expect(text).toContain('join https://other.example/?…. To accept')
    expect(text.match(/account\/link#/g)).toHaveLength(1)
  })

  it('ask to join, and are let in by an admin, or by staff where there is none', async () => {
    const api = await openOrganizations()
    const { boss, outsider, member } = api
    const [arrived, support] = [
      await openMailbox(api),
      await addPerson(api, 'support', { roles: ['support'] }),
    ]
    for (const id of [1, 2]) expect(await errorsOf(outsider, 'askToJoin', { organizationId: id })).toEqual([])
    expect(await errorsOf(outsider, 'askToJoin', { organizationId })).toEqual([
      'ALREADY_EXISTS organizationId',
    ])
    expect(await arrived()).toMatchObject([{ envelope: boss.email }])
    const waiting = async (client) =>
      (
        await client.data('{ account { awaitingDecision { nodes { organization { id } } } } }')
      ).account.awaitingDecision.nodes.map(({ organization }) => organization.id)
    expect([await waiting(boss), await waiting(support), await waiting(member)]).toEqual([['1'], ['2'], []])

    const decide = (client, id, approve) =>
      errorsOf(client, 'decideJoinRequest', { organizationId: id, userId: outsider.id, approve })
    expect([
      await decide(boss, 2, true),
      await decide(boss, 1, false),
      await decide(boss, 1, true),
      await decide(support, 2, true),
    ]).toEqual([['FORBIDDEN'], [], ['NOT_FOUND userId'], []])
    expect((await arrived()).map(({ subject }) => subject).sort()).toEqual([
      'You are a member of Buk Group',
      'Your request to join Akát Holding',
    ])
    expect(
      (await outsider.data('{ account { memberships { organization { id } } } }')).account.memberships,
    ).toEqual([{ organization: { id: '2' } }])
  })

  it('cannot come back by an invitation that was open when their request was approved', async () => {
    const api = await openOrganizations()
    const { boss, outsider, guest } = api
    const arrived = await openMailbox(api)
    await errorsOf(boss, 'inviteMember', { organizationId, email: outsider.email, asAdmin: true })
    const [token] = (await arrived()).map(linkIn)
    const key = { organizationId, userId: outsider.id }
    await errorsOf(outsider, 'askToJoin', { organizationId })
    await errorsOf(boss, 'decideJoinRequest', { ...key, approve: true })
    expect(await errorsOf(boss, 'removeMember', key)).toEqual([])
    expect(await errorsOf(guest, 'followAccountLink', { token, password: 'long enough now' })).toEqual([
      'LINK_EXPIRED token',
    ])
  })

  it('never lose their last admin, even when two leave at once', async () => {
    const { boss, member, db } = await openOrganizations()
    const leave = (client) => errorsOf(client, 'removeMember', { organizationId, userId: client.id })
    expect(await leave(boss)).toEqual(['LAST_ADMIN'])
    expect(await errorsOf(boss, 'updateMember', { organizationId, userId: boss.id, isAdmin: false })).toEqual(
      ['LAST_ADMIN'],
    )
    await errorsOf(boss, 'updateMember', { organizationId, userId: member.id, isAdmin: true })
    expect((await Promise.all([leave(boss), leave(member)])).flat()).toEqual(['LAST_ADMIN'])
    expect(await db.membership.count()).toBe(1)
  })
})

describe('API keys', () => {
  it('never exceed their own bounds or their owner’s, and make no keys or schedules', async () => {
    const api = await openOrganizations()
    const rename = (client, handle = 'REG-A') =>
      errorsOf(client, 'updateRegistrar', { handle, name: 'Renamed' })
    const [wide, reader] = [
      await keyOf(api, api.boss, { grants: [{ path: '*', actions: ['READ', 'UPDATE'] }] }),
      await keyOf(api, api.boss, { readOnly: true }),
    ]
    expect([await rename(wide), await rename(wide, 'REG-B'), await rename(reader)]).toEqual([
      [],
      ['FORBIDDEN'],
      ['FORBIDDEN'],
    ])
    expect(await emailOf(reader, 'ANNA')).toBe('anna@example.org')
    expect(
      await errorsOf(wide, 'createApiKey', { password: PASSWORD, name: 'Child', readOnly: true }),
    ).toEqual(['FORBIDDEN'])
    expect(
      await errorsOf(wide, 'updateMember', { organizationId, userId: api.member.id, isAdmin: true }),
    ).toEqual(['FORBIDDEN'])
    expect(
      await errorsOf(api.boss, 'createApiKey', {
        password: PASSWORD,
        name: 'Late',
        readOnly: true,
        lastDay: '9999-12-31',
      }),
    ).toEqual(['INVALID lastDay'])
    expect(await errorsOf(api.boss, 'createApiKey', { password: PASSWORD, name: 'Boundless' })).toEqual([
      'INVALID grants',
    ])
    expect(
      await errorsOf(api.boss, 'createApiKey', { name: 'Stolen', readOnly: true, password: 'guess' }),
    ).toEqual(['INVALID_CREDENTIALS'])
    await api.db.membership.deleteMany({ where: { userId: api.boss.id } })
    expect([await rename(wide), await emailOf(reader, 'ANNA')]).toEqual([['FORBIDDEN'], null])

    const admin = await addPerson(api, 'admin', { roles: ['admin'] })
    const narrow = await keyOf(api, admin, {
      grants: ['schedules', 'admin.users'].map((path) => ({ path, actions: ['CREATE', 'UPDATE'] })),
    })
    expect(
      await errorsOf(narrow, 'createSchedule', {
        name: 'x',
        cron: '* * * * *',
        document: 'mutation { importInbox { errors { code } } }',
      }),
    ).toEqual(['FORBIDDEN'])
    expect(await errorsOf(narrow, 'updateUser', { id: api.outsider.id, roles: ['VIEWER'] })).toEqual([
      'FORBIDDEN roles',
    ])
    expect(await errorsOf(narrow, 'updateUser', { id: admin.id, stopCodes: true })).toEqual(['FORBIDDEN'])
  })

  it('of an organisation outlive their maker, note their use, and end at once', async () => {
    const api = await openOrganizations()
    const input = { organizationId, grants: [{ path: '*', actions: ['READ', 'CREATE'] }], lastDay: inDays(0) }
    const [key, other] = [await keyOf(api, api.boss, input), await keyOf(api, api.boss, input)]
    expect([await emailOf(key, 'ANNA'), await emailOf(key, 'BORIS')]).toEqual(['anna@example.org', null])
    expect(await errorsOf(key, 'inviteMember', { organizationId, email: 'x@example.org' })).toEqual([
      'FORBIDDEN',
    ])
    expect(
      (await api.boss.data('{ organization(id: 1) { keys { lastUsedAt } } }')).organization.keys,
    ).toEqual([{ lastUsedAt: null }, { lastUsedAt: expect.any(String) }])
    expect(await errorsOf(api.member, 'revokeApiKey', { id: key.id })).toEqual(['NOT_FOUND id'])
    expect(await errorsOf(api.boss, 'revokeApiKey', { id: key.id })).toEqual([])
    expect((await key.send('{ me { name } }')).status).toBe(401)
    const refused = await key.get('/rdap/domain/a.example')
    expect([(await refused.json()).errorCode, refused.headers.get('access-control-allow-origin')]).toEqual([
      401,
      '*',
    ])

    await api.db.user.update({ where: { id: api.boss.id }, data: { disabled: true } })
    expect(await emailOf(other, 'ANNA')).toBe('anna@example.org')
    await api.db.apiKey.updateMany({ data: { expiresAt: new Date() } })
    expect((await other.send('{ me { name } }')).status).toBe(401)
  })
})
