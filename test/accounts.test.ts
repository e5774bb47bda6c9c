import { request } from 'node:http'
import { TOTP, URI } from 'otpauth'
import { describe, expect, it } from 'vitest'
import { setPassword } from '../server/access/credentials.ts'
import { createUser } from '../server/access/users.ts'
import { clientOf, openApi } from './support/api.ts'
import { runJson } from './support/command.ts'
import { openMailbox } from './support/mail.ts'
import { addPerson, linkIn, whileHeld } from './support/organizations.ts'
import { errorsOf } from './support/registry.ts'

const email = 'eva@example.org'
const FRESH = 'žluťoučký kůň úpěl'

async function signIn(api, input) {
  const response = await api.guest.send(
    'mutation ($input: SignInInput!) { signIn(input: $input) { errors { code } } }',
    { input: { email, ...input } },
  )
  const [error] = (await response.json()).data.signIn.errors
  return error?.code ?? clientOf(api.address, { cookie: response.headers.get('set-cookie').split(';')[0] })
}

const isSignedIn = async (client) => (await client.data('{ account { id } }')).account !== null

async function openAccount(options) {
  const api = await openApi(options)
  const { password } = await createUser(api.call, { email, role: 'admin' })
  return { api, password, eva: await signIn(api, { password }) }
}

async function turnCodesOn(eva, password) {
  const { uri } = (
    await eva.data(`mutation { startOneTimeCodes(input: { password: "${password}" }) { uri } }`)
  ).startOneTimeCodes
  const totp = URI.parse(uri)
  expect(await errorsOf(eva, 'confirmOneTimeCodes', { code: 'abcdef' })).toEqual(['WRONG_CODE code'])
  const code = totp.generate()
  const { recoveryCodes } = (
    await eva.data(`mutation { confirmOneTimeCodes(input: { code: "${code}" }) { recoveryCodes } }`)
  ).confirmOneTimeCodes
  return { totp, code, recoveryCodes }
}

describe('accounts', () => {
  it('are made by sign-up only where that is on, and only once the address is confirmed', async () => {
    expect(await errorsOf((await openApi()).guest, 'signUp', { email })).toEqual(['SIGN_UP_OFF'])
    const api = await openApi({ config: { accounts: { signUp: true } } })
    const arrived = await openMailbox(api)
    expect(await errorsOf(api.guest, 'signUp', { email: 'Eva@Example.org', language: 'CS' })).toEqual([])
    const [mail] = await arrived()
    expect(mail.subject).toBe('Potvrďte svou adresu')
    expect(await api.db.user.count({ where: { email } })).toBe(0)
    expect(
      await errorsOf(api.guest, 'followAccountLink', { token: linkIn(mail), name: 'Eva', password: FRESH }),
    ).toEqual([])
    const eva = await signIn(api, { password: FRESH.normalize('NFD') })
    expect(await eva.data('{ me { name roles } }')).toEqual({ me: { name: 'Eva', roles: [] } })
    expect(await errorsOf(api.guest, 'signUp', { email })).toEqual([])
    expect(await arrived()).toMatchObject([{ subject: 'Set a new password' }])
  })

  it('get a new password by a link to our own address, which tells nothing and ends all sessions', async () => {
    const { api, eva, password } = await openAccount()
    const arrived = await openMailbox(api)
    const ask = (email) => errorsOf(api.guest, 'requestPasswordReset', { email })
    for (const each of [email, 'nobody@example.org'])
      expect([await ask(each), await ask(each)]).toEqual([[], []])
    const headers = { host: 'elsewhere.example', 'content-type': 'application/json' }
    const query = `mutation { requestPasswordReset(input: { email: "${email}" }) { errors { code } } }`
    await new Promise((answered) =>
      request(`${api.address}/graphql`, { method: 'POST', headers }, (response) =>
        answered(response.resume()),
      ).end(JSON.stringify({ query })),
    )
    expect(await ask(email)).toEqual(['TOO_MANY_REQUESTS'])
    const mails = await arrived()
    expect(
      mails.map(({ envelope, text }) => [envelope, text.includes(`${api.address}/account/link#`)]),
    ).toEqual(Array(3).fill([email, true]))
    expect(JSON.stringify(await eva.data('{ mails { nodes { body } } }'))).not.toContain(linkIn(mails[0]))

    const follow = (mail) =>
      errorsOf(api.guest, 'followAccountLink', { token: linkIn(mail), password: FRESH })
    expect([await follow(mails[0]), await follow(mails[1])]).toEqual([[], ['LINK_EXPIRED token']])
    expect([await isSignedIn(eva), await signIn(api, { password })]).toEqual([false, 'INVALID_CREDENTIALS'])
    expect(await isSignedIn(await signIn(api, { password: FRESH }))).toBe(true)
  })

  it('list their sessions, end one, and end the others on a change of password', async () => {
    const { api, eva, password } = await openAccount()
    const [second, third] = [await signIn(api, { password }), await signIn(api, { password })]
    const { sessions } = (await eva.data('{ account { sessions { id isCurrent address } } }')).account
    expect(sessions).toMatchObject([
      { isCurrent: false, address: '127.0.0.1' },
      { isCurrent: false },
      { isCurrent: true },
    ])
    await errorsOf(eva, 'endSession', { id: sessions[0].id })
    expect([await isSignedIn(second), await isSignedIn(third)]).toEqual([true, false])
    expect(await errorsOf(eva, 'changePassword', { password: 'wrong', newPassword: FRESH })).toEqual([
      'INVALID_CREDENTIALS',
    ])
    expect(await errorsOf(eva, 'changePassword', { password, newPassword: FRESH })).toEqual([])
    expect([await isSignedIn(eva), await isSignedIn(second)]).toEqual([true, false])
  })

  it('start no session with a password that is replaced while it is being checked', async () => {
    const { api, password } = await openAccount()
    const user = await api.db.user.findUnique({ where: { email } })
    const replace = (db) => setPassword(db, user, FRESH)
    expect(await whileHeld(api, replace, () => signIn(api, { password }))).toEqual(['INVALID_CREDENTIALS'])
    expect(await api.db.session.count()).toBe(0)
  })

  it('take each one-time code and recovery code once, and throttle guesses', async () => {
    const { api, eva, password } = await openAccount()
    const { totp, code, recoveryCodes } = await turnCodesOn(eva, password)
    expect([await signIn(api, { password }), await signIn(api, { password, code })]).toEqual([
      'CODE_REQUIRED',
      'WRONG_CODE',
    ])
    for (const next of [
      totp.generate({ timestamp: Date.now() + 1000 * TOTP.defaults.period }).replace(/^.../, '$& '),
      recoveryCodes[0].toUpperCase(),
    ]) {
      const results = await Promise.all([
        signIn(api, { password, code: next }),
        signIn(api, { password, code: next }),
      ])
      expect(results.filter((result) => result === 'WRONG_CODE')).toHaveLength(1)
    }
    expect((await eva.data('{ account { hasCodes recoveryCodesLeft } }')).account).toEqual({
      hasCodes: true,
      recoveryCodesLeft: 9,
    })
    expect(await errorsOf(eva, 'stopOneTimeCodes', { password })).toEqual(['CODE_REQUIRED code'])
    for (let n = 0; n < 5; n++) await signIn(api, { password, code: 'ěščřžý' })
    expect(await signIn(api, { password, code: recoveryCodes[1] })).toBe('THROTTLED')
    expect(JSON.stringify((await api.db.change.findMany()).map(({ after }) => after))).not.toMatch(
      /secret|hash/,
    )
  })

  it('throttle guesses at an authenticator that waits to be confirmed', async () => {
    const { eva, password } = await openAccount()
    await errorsOf(eva, 'startOneTimeCodes', { password })
    const guess = () => errorsOf(eva, 'confirmOneTimeCodes', { code: 'abcdef' })
    for (let n = 0; n < 10; n++) expect(await guess()).toEqual(['WRONG_CODE code'])
    expect(await guess()).toEqual(['THROTTLED'])
  })

  it('keep one of two administrators who shut each other out at once', async () => {
    const api = await openApi()
    const [ida, ivo] = [
      await addPerson(api, 'ida', { roles: ['admin'] }),
      await addPerson(api, 'ivo', { roles: ['admin'] }),
    ]
    const results = await whileHeld(
      api,
      (db) => db.$executeRaw`SELECT FROM users FOR NO KEY UPDATE`,
      () => errorsOf(ida, 'updateUser', { id: ivo.id, disabled: true }),
      () => errorsOf(ivo, 'updateUser', { id: ida.id, roles: [] }),
    )
    expect(results.flat()).toEqual(['FORBIDDEN'])
    expect(
      await api.db.user.count({ where: { kind: 'PERSON', disabled: false, roles: { has: 'admin' } } }),
    ).toBe(1)
  })

  it('are managed by administrators, who cannot shut themselves out, and reset by a command', async () => {
    const { api, eva, password } = await openAccount()
    const arrived = await openMailbox(api)
    expect(await errorsOf(eva, 'createUser', { email: 'ida@example.org', roles: ['ADMIN'] })).toEqual([])
    await errorsOf(api.guest, 'followAccountLink', { token: linkIn((await arrived())[0]), password: FRESH })
    const ida = await signIn(api, { email: 'ida@example.org', password: FRESH })
    const { id } = (await eva.data('{ me { id } }')).me
    await turnCodesOn(eva, password)
    expect(await errorsOf(eva, 'updateUser', { id, stopCodes: true })).toEqual(['FORBIDDEN stopCodes'])
    expect(await errorsOf(eva, 'updateUser', { id, roles: [] })).toEqual(['LAST_ADMIN roles'])
    expect(await errorsOf(ida, 'updateUser', { id: 1, disabled: true })).toEqual(['NOT_FOUND id'])
    expect(await errorsOf(ida, 'updateUser', { id, roles: [], disabled: true })).toEqual([])
    expect(await isSignedIn(eva)).toBe(false)
    for (let n = 0; n < 6; n++) await signIn(api, { password })

    const reset = await runJson(['users', 'reset', email, '--role', 'admin'], { DATABASE_URL: api.url })
    expect(await (await signIn(api, { password: reset.password })).data('{ me { roles } }')).toEqual({
      me: { roles: ['ADMIN'] },
    })
  })
})
