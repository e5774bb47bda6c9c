import { execFileSync, spawnSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { inTransaction } from '../server/platform/transaction.ts'
import { lockObject } from '../server/registry/objects/lock.ts'
import { countRequest } from '../server/requests/limits.ts'
import { openMailbox } from './support/mail.ts'
import { contactLine, domainLine, errorsOf, openRegistry } from './support/registry.ts'
import { accept, byLetter, passwordIn, submit } from './support/requests.ts'

const hasPoppler = process.env.REQUIRE_TEST_TOOLS || !spawnSync('pdftotext', ['-v']).error

const [T, U, D] = ['serverTransferProhibited', 'serverUpdateProhibited', 'serverDeleteProhibited']
const TYPES = [
  'SEND_PASSWORD',
  'PERSONAL_INFO',
  'BLOCK_TRANSFER',
  'BLOCK_CHANGES',
  'UNBLOCK_TRANSFER',
  'UNBLOCK_CHANGES',
]
const [PROHIBITED, ALREADY, NOT, OTHER, SERVER] = [
  'TRANSFER_PROHIBITED',
  'ALREADY_BLOCKED',
  'NOT_BLOCKED',
  'BLOCKED_DIFFERENTLY',
  'SERVER_BLOCKED',
]

// For each set of states, what each of TYPES gives: a refusal, or the states afterwards.
const RULES = [
  [[], [], [], [T], [D, T, U], NOT, NOT],
  [[T], PROHIBITED, [T], ALREADY, [D, T, U], [], OTHER],
  [[D, T, U], PROHIBITED, [D, T, U], ALREADY, ALREADY, OTHER, []],
  [[U], [U], [U], [T, U], [D, T, U], NOT, NOT],
  [
    ['clientTransferProhibited'],
    PROHIBITED,
    ['clientTransferProhibited'],
    [T, 'clientTransferProhibited'],
    [D, T, U, 'clientTransferProhibited'],
    NOT,
    NOT,
  ],
  [['serverBlocked'], PROHIBITED, ['serverBlocked'], SERVER, SERVER, SERVER, SERVER],
  [[T, 'serverBlocked'], PROHIBITED, [T, 'serverBlocked'], SERVER, SERVER, SERVER, SERVER],
]
const ALLOWING = { UNBLOCK_TRANSFER: [T], UNBLOCK_CHANGES: [D, T, U] }

const transfer = (client, password, registrar = 'REG-B') =>
  errorsOf(client, 'transferDomain', { name: 'a.example', registrar, password })
const recipients = (mails) => mails.map(({ envelope }) => envelope)

describe('public requests', () => {
  it.each([
    ['DOMAIN', 'a.example', { name: 'a.example' }],
    ['CONTACT', 'ANNA', { handle: 'ANNA' }],
    ['NSSET', 'NS-A', { handle: 'NS-A' }],
    ['KEYSET', 'KEY-A', { handle: 'KEY-A' }],
  ])('for a %s meet the same rules when made and when accepted', async (objectType, handle, where) => {
    const api = await openRegistry()
    const support = await api.as('support')
    const table = api.db[objectType.toLowerCase()]
    const put = (states) => table.update({ where, data: { states } })
    for (const [states, ...outcomes] of RULES) {
      for (const [index, type] of TYPES.entries()) {
        if (type === 'PERSONAL_INFO' && objectType !== 'CONTACT') continue
        const [outcome, label] = [outcomes[index], `${type} under ${states}`]
        await api.db.counter.deleteMany()
        await put(ALLOWING[type] ?? [])
        const earlier = await byLetter(api.guest, type, { objectType, handle })
        await put(states)
        const isRefused = typeof outcome === 'string'
        expect((await byLetter(api.guest, type, { objectType, handle })).errors, label).toEqual(
          isRefused ? [`${outcome} handle`] : [],
        )
        expect(await accept(support, earlier), label).toEqual(isRefused ? [outcome] : [])
        expect((await table.findUnique({ where })).states, label).toEqual(isRefused ? states : outcome)
        expect((await api.db.publicRequest.findUnique({ where: { id: earlier.id } })).state).toBe(
          isRefused ? 'OPEN' : 'ACCEPTED',
        )
      }
    }
  })

  it('read the name as a lookup does, and put each refusal beside its field', async () => {
    const { guest, db } = await openRegistry({ lines: [contactLine('MUTE', { email: null })] })
    expect((await submit(guest, { handle: ' https://www.ŽLUŤOUČKÝ.example/x ' })).handle).toBe(
      'xn--luouk-uva4it5a4g.example',
    )
    const mute = { objectType: 'CONTACT', handle: 'mute' }
    for (const [input, error] of [
      [{ handle: '' }, 'INVALID_HANDLE handle'],
      [{ handle: 'a.invalid' }, 'UNMANAGED_ZONE handle'],
      [{ handle: 'x.a.example' }, 'TOO_MANY_LABELS handle'],
      [{ objectType: 'NSSET', handle: 'ANNA' }, 'OBJECT_NOT_FOUND handle'],
      [mute, 'NO_ADDRESS confirmationMethod'],
      [{ ...mute, type: 'PERSONAL_INFO' }, 'NO_ADDRESS confirmationMethod'],
      [{ type: 'PERSONAL_INFO' }, 'INVALID objectType'],
      [{ type: 'BLOCK_TRANSFER' }, 'INVALID confirmationMethod'],
      [{ replyEmail: 'thief@example.net' }, 'INVALID replyEmail'],
      [{ confirmationMethod: 'SIGNED_EMAIL' }, 'INVALID replyEmail'],
      [
        { confirmationMethod: 'SIGNED_EMAIL', replyEmail: 'a@example.net, b@example.net' },
        'INVALID replyEmail',
      ],
      [
        { confirmationMethod: 'SIGNED_EMAIL', replyEmail: 'a@example.net\r\nBcc: b@example.net' },
        'INVALID replyEmail',
      ],
    ]) {
      expect((await submit(guest, input)).errors[0], JSON.stringify(input)).toBe(error)
    }
    expect(await db.publicRequest.count()).toBe(1)
  })

  it('mail a password that works once, voids no other, and is kept nowhere', async () => {
    const api = await openRegistry()
    const [arrived, support] = [await openMailbox(api), await api.as('support')]
    const response = await submit(api.guest)
    expect(response.state).toBe('ACCEPTED')
    expect(JSON.stringify(response)).not.toContain('@')
    const mails = await arrived()
    expect(recipients(mails)).toEqual(['admin@example.org', 'anna@example.org'])
    await submit(api.guest)
    const passwords = [...mails, ...(await arrived())].map(passwordIn)

    const tables = await api.db.$queryRaw`
      SELECT query_to_xml(format('TABLE %I.%I', schemaname, tablename), false, false, '')::text AS content
      FROM pg_tables WHERE schemaname IN ('public', 'graphile_worker')`
    expect(JSON.stringify(tables)).toContain('The password is')
    for (const secret of [...passwords, response.token]) expect(JSON.stringify(tables)).not.toContain(secret)

    expect(await transfer(support, passwords[0])).toEqual([])
    for (const password of passwords)
      expect(await transfer(support, password, 'REG-A')).toEqual(['WRONG_PASSWORD password'])
  })

  it('answer to the address given only once staff accept, and tell the holder and the registrar', async () => {
    const api = await openRegistry({
      lines: [{ kind: 'registrar', handle: 'REG-A', email: 'reg@example.org' }],
    })
    const [arrived, support] = [await openMailbox(api), await api.as('support')]
    const request = await byLetter(api.guest, 'SEND_PASSWORD', {
      confirmationMethod: 'SIGNED_EMAIL',
      language: 'CS',
    })
    expect(request.signedEmail.subject).toBe('Žádost 1: Zaslání hesla pro změnu registrátora, a.example')
    expect(request.signedEmail.text).toContain('reply@example.net')
    expect(await arrived()).toEqual([])

    const results = await Promise.all([accept(support, request), accept(await api.as('admin'), request)])
    expect(results.flat()).toEqual(['ALREADY_RESOLVED'])
    const mails = await arrived()
    expect(recipients(mails)).toEqual([
      'admin@example.org',
      'anna@example.org',
      'reg@example.org',
      'reply@example.net',
    ])
    expect(mails.map(({ text }) => text.includes('Heslo je'))).toEqual([false, false, false, true])

    expect(await errorsOf(support, 'resendPublicRequestAnswer', { id: request.id })).toEqual([])
    const [again] = await arrived()
    expect(passwordIn(again)).not.toBe(passwordIn(mails[3]))
    await api.db.transferPassword.update({ where: { id: 1 }, data: { expiresAt: new Date(0) } })
    expect(await transfer(support, passwordIn(mails[3]))).toEqual(['WRONG_PASSWORD password'])
    expect(await transfer(support, passwordIn(again))).toEqual([])
  })

  it('are rejected with a reason, which the link shows', async () => {
    const api = await openRegistry()
    const [arrived, support] = [await openMailbox(api), await api.as('support')]
    const [holders, { id, token }] = [
      await byLetter(api.guest, 'BLOCK_TRANSFER'),
      await byLetter(api.guest, 'BLOCK_TRANSFER'),
    ]
    expect(await errorsOf(support, 'rejectPublicRequest', { id, reason: ' ' })).toEqual(['INVALID reason'])
    const reason = 'Unsigned\r\nSubject: <b>x</b> {registry} $&'
    expect(await errorsOf(support, 'rejectPublicRequest', { id, reason })).toEqual([])
    const mails = await arrived()
    expect(recipients(mails)).toEqual(['admin@example.org', 'anna@example.org', 'reply@example.net'])
    expect(mails[0]).toMatchObject({ html: false, subject: 'Request 2: Lock against transfer, a.example' })
    expect(mails[0].text).toContain('Reason: Unsigned\n    Subject: <b>x</b> {registry} $&')
    expect(await api.guest.data(`{ publicResponse(token: "${token}") { state reason } }`)).toEqual({
      publicResponse: { state: 'REJECTED', reason },
    })
    const { publicRequests } =
      await support.data(`{ publicRequests(filter: { state: OPEN, search: "A.example." }) {
      nodes { id obstacle { code } object { ... on Domain { name } } otherRequests { nodes { resolvedBy { name } } } } } }`)
    expect(publicRequests.nodes).toEqual([
      {
        id: String(holders.id),
        obstacle: null,
        object: { name: 'a.example' },
        otherRequests: { nodes: [{ resolvedBy: { name: 'support' } }] },
      },
    ])
  })

  it('do not carry over to a new holder, or to a new object of the same name', async () => {
    const api = await openRegistry()
    const support = await api.as('support')
    const request = await byLetter(api.guest, 'SEND_PASSWORD')
    await api.load([domainLine('a.example', { registrant: 'TECH' })])
    expect(await accept(support, request)).toEqual(['HOLDER_CHANGED'])
    await errorsOf(support, 'deleteDomain', { name: 'a.example' })
    await api.load([domainLine('a.example')])
    expect(await accept(support, request)).toEqual(['OBJECT_NOT_FOUND'])
  })

  it('leave no password behind when a load changes the holder or the registrar', async () => {
    const { guest, db, load } = await openRegistry()
    for (const [change, left] of [
      [{ registrant: 'TECH' }, 0],
      [{ registrar: 'REG-B' }, 0],
      [{ registrant: 'TECH', expires: '2050-01-01' }, 2],
    ]) {
      await submit(guest)
      await load([{ kind: 'domain', name: 'a.example', ...change }])
      expect([change, await db.transferPassword.count()]).toEqual([change, left])
    }
  })

  it('expire by the default schedule’s mutation, and their links with them', async () => {
    const api = await openRegistry()
    const [old, fresh] = [
      await byLetter(api.guest, 'BLOCK_CHANGES'),
      await byLetter(api.guest, 'BLOCK_CHANGES'),
    ]
    await api.db.publicRequest.update({ where: { id: old.id }, data: { expiresAt: new Date(0) } })
    expect(await accept(await api.as('support'), old)).toEqual(['ALREADY_RESOLVED'])
    const schedule = await api.db.schedule.findUnique({ where: { name: 'Expire public requests' } })
    expect((await api.executor.execute(api.call, schedule)).response.data.expirePublicRequests.expired).toBe(
      1,
    )
    expect(
      await api.guest.data(
        `{ old: publicResponse(token: "${old.token}") { state } fresh: publicResponse(token: "${fresh.token}") { state } }`,
      ),
    ).toEqual({ old: null, fresh: { state: 'OPEN' } })
    expect((await fetch(old.letterUrl)).status).toBe(404)
  })

  it('mail everything stored about a contact, with formulas as text', async () => {
    const address = { street: ['Dlouhá 1\nState: forged'], city: '@SUM(1)', country: 'CZ' }
    const api = await openRegistry({
      lines: [
        contactLine('ANNA', {
          name: '=1+1 "x"',
          address,
          vatId: 'CZ123',
          identification: { type: 'birthDate', value: '1980-01-31' },
        }),
      ],
    })
    const arrived = await openMailbox(api)
    await api.load([{ kind: 'contact', handle: 'ANNA', phone: '+420.555000999' }])
    await submit(api.guest, { type: 'PERSONAL_INFO', objectType: 'CONTACT', handle: 'anna' })
    const [{ text, attachments }] = await arrived()
    for (const part of [
      'Name: =1+1 "x"',
      'Dlouhá 1\n    State: forged',
      'Date of birth: 1980-01-31',
      'CZ123',
      'Holder of: a.example',
      '+420.555000111',
    ])
      expect(text).toContain(part)
    const csv = attachments[0].content.toString()
    for (const part of [`"Name","'=1+1 ""x"""\r\n`, `"'@SUM(1)"`, `"'+420.555000999"`])
      expect(csv).toContain(part)
    const { mails } = await (await api.as('viewer')).data('{ mails { nodes { state body } } }')
    expect(mails.nodes).toEqual([{ state: 'SENT', body: expect.not.stringMatching(/Dlouhá|CZ123/) }])
  })

  it('are limited by object, by mailbox and by address', async () => {
    const names = Array.from({ length: 21 }, (_, n) => `d${n}.example`)
    const lines = names.map((name) => domainLine(name, { registrant: 'LONE' }))
    const untilRefused = async (ask) => {
      let count = 0
      while ((await ask(count)).errors.length === 0) count++
      return count
    }
    const { guest, db } = await openRegistry({ lines })
    expect(await untilRefused(() => submit(guest))).toBe(5)
    expect(await untilRefused(() => byLetter(guest, 'BLOCK_TRANSFER'))).toBe(20)
    expect(await untilRefused((n) => submit(guest, { handle: names[n] }))).toBe(20)
    expect(await db.mail.count({ where: { recipient: 'lone@example.org' } })).toBe(20)

    const limited = await openRegistry({ lines, rateLimit: 1000 })
    expect(await untilRefused(() => byLetter(limited.guest, 'BLOCK_TRANSFER'))).toBe(5)
    expect(await untilRefused((n) => byLetter(limited.guest, 'BLOCK_TRANSFER', { handle: names[n] }))).toBe(
      15,
    )
    expect((await byLetter(await limited.as('support'), 'BLOCK_TRANSFER')).errors).toEqual([])
  })

  it('start afresh when a limit has lapsed, and hold no counter of another object', async () => {
    const { call, db, guest } = await openRegistry()
    const { id } = await byLetter(guest, 'BLOCK_TRANSFER')
    await submit(guest, { objectType: 'CONTACT', handle: 'TECH' })
    await db.counter.updateMany({ data: { tries: 99, resetsAt: new Date(0) } })
    await inTransaction(call, async ({ db: held }) => {
      await countRequest(held, await db.publicRequest.findUnique({ where: { id } }), null)
      expect((await submit(guest, { objectType: 'CONTACT', handle: 'TECH' })).errors).toEqual([])
    })
    expect((await db.counter.findMany()).map(({ tries }) => tries)).toEqual([1, 1, 1])
  })

  it('do not wait out a load that holds their object', async () => {
    const { call, guest } = await openRegistry()
    await inTransaction(call, async ({ db }) => {
      await lockObject(db, { type: 'domain', handle: 'a.example' })
      expect((await submit(guest)).errors).toEqual(['BUSY handle'])
    })
    expect((await submit(guest)).errors).toEqual([])
  })

  it.skipIf(!hasPoppler)('give a letter in the visitor’s language', async () => {
    const { guest } = await openRegistry({ config: { requests: { letterTo: ['Registr', 'Příčná 1'] } } })
    const { letterUrl } = await byLetter(guest, 'BLOCK_TRANSFER', {
      handle: 'žluťoučký.example',
      language: 'CS',
    })
    const input = Buffer.from(await (await fetch(letterUrl)).arrayBuffer())
    const text = execFileSync('pdftotext', ['-', '-'], { input }).toString()
    for (const part of [
      'Potvrzení žádosti č. 1',
      'Příčná 1',
      'žluťoučký.example (xn--luouk-uva4it5a4g.example)',
      'reply@example.net',
    ])
      expect(text).toContain(part)
  })
})
