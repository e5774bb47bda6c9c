import { describe, expect, it } from 'vitest'
import { createUser } from '../server/access/users.ts'
import { clientOf, openApi } from './support/api.ts'
import { refusal } from './support/desk.ts'
import { transproc } from './support/samples.ts'

const SIGN_IN =
  'mutation ($email: String!, $password: String!) { signIn(input: { email: $email, password: $password }) { errors { code } } }'
const UPLOAD = 'mutation ($file: Upload!) { importStatement(input: { file: $file }) { errors { code } } }'

describe('grants', () => {
  it('are checked before an upload is read', async () => {
    const { guest, as } = await openApi()
    expect((await guest.upload(UPLOAD, transproc([{}]))).status).toBe(401)
    expect((await (await as('viewer')).upload(UPLOAD, transproc([{}]))).status).toBe(403)
  })

  it('let a user with no role read no more, until given a grant of their own', async () => {
    const api = await openApi()
    const client = await api.as('viewer')
    const [user] = await api.db.user.updateManyAndReturn({ where: { name: 'viewer' }, data: { roles: [] } })
    await expect(client.data('{ registrar(handle: "reg-a") { variableSymbol } }')).rejects.toThrow(
      'FORBIDDEN',
    )
    await api.db.grant.create({ data: { userId: user.id, path: 'registry', actions: ['read'] } })
    expect(await client.data('{ registrar(handle: "reg-a") { variableSymbol } }')).toEqual({
      registrar: { variableSymbol: '1001' },
    })
    expect(
      (await client.raw('{ registrar(handle: "REG-A") { credits { __typename } } }')).errors[0].extensions
        .code,
    ).toBe('FORBIDDEN')
  })

  it('let support change nothing that decides a registrar’s money', async () => {
    const support = await (await openApi()).as('support')
    const { updateRegistrar } = await support.data(
      'mutation { updateRegistrar(input: { handle: "REG-A", variableSymbol: "7" }) { errors { code } } }',
    )
    expect(updateRegistrar.errors).toEqual([{ code: 'FORBIDDEN' }])
  })

  it('refuse an unknown key', async () => {
    const { address } = await openApi()
    expect(
      (await clientOf(address, { authorization: 'Bearer rdk_wrong' }).send('{ me { name } }')).status,
    ).toBe(401)
  })
})

describe('sessions', () => {
  async function signedIn() {
    const api = await openApi()
    const user = await createUser(api.call, { email: 'Eva@Example.org', role: 'admin' })
    const setCookie = (await api.guest.send(SIGN_IN, { ...user, email: 'EVA@example.org' })).headers.get(
      'set-cookie',
    )
    return { ...api, user, setCookie, cookie: setCookie.split(';')[0] }
  }

  it('live in a guarded cookie until signing out or expiry', async () => {
    const { address, setCookie, cookie, db, call } = await signedIn()
    expect(setCookie).toMatch(/HttpOnly; SameSite=Lax/)
    const eva = clientOf(address, { cookie })
    expect(await eva.data('{ me { name roles } }')).toEqual({
      me: { name: 'eva@example.org', roles: ['ADMIN'] },
    })
    await db.session.updateMany({ data: { expiresAt: new Date(0) } })
    expect(await eva.data('{ me { name } }')).toEqual({ me: null })
    await db.session.updateMany({ data: { expiresAt: new Date('2999-01-01') } })
    await eva.data('mutation { signOut { errors { code } } }')
    expect(await eva.data('{ me { name } }')).toEqual({ me: null })
    await expect(createUser(call, { email: 'eva@example.org', role: 'admin' })).rejects.toMatchObject(
      refusal('ALREADY_EXISTS'),
    )
  })

  it('cannot be ridden from another site', async () => {
    const { address, cookie, db } = await signedIn()
    const mutation = 'mutation { createZone(input: { name: "evil" }) { errors { code } } }'
    for (const from of [
      { origin: 'https://other.example' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect((await clientOf(address, { cookie, ...from }).send(mutation)).status).toBe(403)
    }
    expect(
      (await clientOf(address, { cookie }).get(`/graphql?query=${encodeURIComponent(mutation)}`)).status,
    ).toBe(405)
    expect(await db.zone.count()).toBe(1)
  })

  it('are throttled after five wrong passwords, even sent at once', async () => {
    const { guest, user, db } = await signedIn()
    const tryWith = async (password) =>
      (await guest.data(SIGN_IN, { ...user, password })).signIn.errors[0]?.code
    const codes = await Promise.all(Array.from({ length: 8 }, () => tryWith('wrong')))
    expect(codes.filter((code) => code === 'INVALID_CREDENTIALS')).toHaveLength(5)
    expect(await tryWith(user.password)).toBe('THROTTLED')
    await db.counter.updateMany({ data: { resetsAt: new Date(0) } })
    expect(await tryWith(user.password)).toBeUndefined()
  })
})

describe('history', () => {
  it('says who changed what and through what, without secrets', async () => {
    const api = await openApi()
    await createUser(api.call, { email: 'eva@example.org', role: 'viewer' })
    await (
      await api.as('accountant')
    ).data('mutation { updateRegistrar(input: { handle: "REG-A", name: "Acacia" }) { errors { code } } }')
    const { changes } = await (
      await api.as('admin')
    ).data('{ changes(entity: "registrars", first: 1) { nodes { actor { name } via action before after } } }')
    expect(changes.nodes).toEqual([
      {
        actor: { name: 'accountant' },
        via: 'api',
        action: 'UPDATE',
        before: { name: 'Akát s.r.o.' },
        after: { name: 'Acacia' },
      },
    ])
    expect(JSON.stringify((await api.db.change.findMany()).map(({ after }) => after))).not.toMatch(/hash/)
  })
})
