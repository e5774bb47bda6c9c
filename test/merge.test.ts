import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { loadFiles } from '../server/cli/load/load.ts'
import { mergeOrganizations, previewMerge, undoMerge } from '../server/directory/merge/merge.ts'
import { inTransaction } from '../server/platform/transaction.ts'
import { openDirectory } from './support/directory.ts'
import { fileOf } from './support/files.ts'
import { addPerson } from './support/organizations.ts'
import { errorsOf } from './support/registry.ts'
import { snapshot } from './support/scripts.ts'

const ONE_INTO_TWO = { sourceId: 1, targetId: 2 }

describe('a merge', () => {
  it('does what its preview says, leaves nothing with the source, and is undone to the row', async () => {
    const api = await openDirectory()
    const grants = fc.uniqueArray(
      fc.record({
        path: fc.constantFrom(
          'org.1',
          'org.2',
          'org.1.net',
          'org.2.net',
          'org.1.net.1',
          'org.11',
          'payments',
        ),
        actions: fc.constantFrom([], ['read'], ['read', 'update']),
      }),
      { selector: ({ path }) => path, maxLength: 4 },
    )
    const place = fc.constantFrom('member', 'admin', 'asking', 'invited', null)
    const person = fc.record({
      places: fc.tuple(place, place),
      own: grants,
      delegated: grants,
      keyOf: fc.constantFrom(null, 1, 2),
      keyGrants: fc.option(grants),
    })

    async function populate(db, people) {
      for (const [n, { places, own, delegated, keyOf, keyGrants }] of people.entries()) {
        const email = `p${n}@example.org`
        const { id: userId } = await db.user.create({
          data: { kind: 'PERSON', name: email, email, roles: [], grants: { create: own } },
        })
        await db.apiKey.create({
          data: {
            userId,
            name: 'Key',
            tokenHash: email,
            organizationId: keyOf,
            grants: keyGrants ?? undefined,
          },
        })
        for (const [index, where] of places.entries()) {
          const organizationId = index + 1
          const ofOwn = delegated.filter(({ path }) => path.startsWith(`org.${organizationId}.`))
          if (where === 'asking') await db.joinRequest.create({ data: { userId, organizationId } })
          else if (where === 'invited')
            await db.accountLink.create({
              data: { purpose: 'INVITATION', email, organizationId, expiresAt: new Date() },
            })
          else if (where)
            await db.membership.create({
              data: { userId, organizationId, isAdmin: where === 'admin', grants: ofOwn },
            })
        }
      }
    }

    async function mergeAndUndo(call, people) {
      await populate(call.db, people)
      const rows = () => snapshot(call.db, /^(changes|merges)$/)
      const before = await rows()
      const preview = await previewMerge(call, ONE_INTO_TWO)
      const merge = await mergeOrganizations(call, ONE_INTO_TWO)
      expect(merge.moves).toEqual(preview)
      const { _count: left } = await call.db.organization.findUnique({
        where: { id: 1 },
        select: { _count: true },
      })
      expect(Object.keys(left).filter((name) => left[name] > 0)).toEqual(['mergesOut'])
      const { grants, api_keys, memberships } = await rows()
      expect(grants + api_keys + memberships).not.toMatch(/org\.1(?!\d)/)
      expect((await undoMerge(call, merge)).changedSince).toEqual([])
      expect(await rows()).toEqual(before)
    }

    await fc.assert(
      fc.asyncProperty(fc.array(person, { maxLength: 4 }), (people) =>
        inTransaction(api.call, (call) => mergeAndUndo(call, people), { rollBack: true }),
      ),
      { numRuns: 25 },
    )
  })

  it('gives its people the target, and its undo leaves alone and lists what has changed since', async () => {
    const api = await openDirectory({ lines: [{ kind: 'organization', name: 'Third' }] })
    const [support, both] = [
      await api.as('support'),
      await addPerson(api, 'both', { member: 1, isAdmin: true }),
    ]
    await api.db.membership.create({ data: { userId: both.id, organizationId: 2 } })
    const merge = (client, ids) => errorsOf(client, 'mergeOrganizations', ids)
    expect([
      await merge(api.boss, ONE_INTO_TWO),
      await merge(support, { sourceId: 1, targetId: 1 }),
      await merge(support, ONE_INTO_TWO),
    ]).toEqual([['FORBIDDEN'], ['INVALID targetId'], []])
    expect([
      await errorsOf(api.boss, 'updateExchange', { id: 1, mtu: 9000 }),
      await errorsOf(support, 'restoreOrganization', { id: 1 }),
    ]).toEqual([[], ['MERGED']])

    await errorsOf(support, 'updateNetwork', { id: 2, organizationId: 3 })
    for (const { id } of [api.member, both])
      await errorsOf(support, 'removeMember', { organizationId: 2, userId: id })
    const { undoMerge: undone } = await support.data(
      'mutation { undoMerge(input: { id: 1 }) { changedSince { kind label } } }',
    )
    expect([...new Set(undone.changedSince.map(({ kind, label }) => `${kind} ${label}`))]).toEqual([
      'networks Net 64501',
      'memberships member',
      'memberships both',
    ])
    expect(
      (await api.boss.data('{ organization(id: 1) { members { name } registrars { handle } } }'))
        .organization,
    ).toEqual({ members: [{ name: 'boss' }], registrars: [{ handle: 'REG-A' }] })
    expect(await errorsOf(support, 'undoMerge', { id: 1 })).toEqual(['NOT_FOUND id'])
  })

  it('is undone without carrying later grants to the source, or bringing back revoked ones', async () => {
    const { call, db, member, outsider } = await openDirectory()
    await db.grant.createMany({
      data: ['org.1.net', 'org.2.net'].map((path) => ({ userId: outsider.id, path, actions: ['update'] })),
    })
    const merge = await mergeOrganizations(call, ONE_INTO_TWO)
    const where = { userId: member.id }
    await db.membership.updateMany({ where, data: { grants: [{ path: 'org.2.ix', actions: ['update'] }] } })
    await db.grant.deleteMany({ where: { userId: outsider.id } })
    const { changedSince } = await undoMerge(call, merge)
    expect(changedSince.map(({ table }) => table)).toEqual(['memberships', 'grants'])
    expect(await db.membership.findMany({ where })).toMatchObject([{ organizationId: 2 }])
    expect(await db.grant.count({ where: { userId: outsider.id } })).toBe(0)
  })

  it('outlasts loading the same files again', async () => {
    const { call, db } = await openDirectory()
    const answerOf = (name, row) =>
      fileOf(JSON.stringify({ data: [{ id: 1, name: 'Theirs', ...row }] }), { name })
    const load = () => loadFiles(call, [answerOf('org.json'), answerOf('net.json', { org_id: 1, asn: 1 })])
    await load()
    await mergeOrganizations(call, { sourceId: 3, targetId: 1 })
    await mergeOrganizations(call, ONE_INTO_TWO)
    expect(await load()).toMatchObject({ created: 0, updated: 0, unchanged: 1 })
    expect(await db.organization.findMany({ where: { deletedAt: null } })).toMatchObject([{ id: 2 }])
  })
})
