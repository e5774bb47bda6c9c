import { describe, expect, it } from 'vitest'
import { reservePassword, revealPassword } from '../server/registry/objects/passwords.ts'
import { readObject } from '../server/registry/objects/read.ts'
import { contactLine, DNSKEY, domainLine, errorsOf, inDays, openRegistry } from './support/registry.ts'

async function openAsSupport(options) {
  const api = await openRegistry(options)
  const support = await api.as('support')
  return { ...api, support, run: (name, input) => errorsOf(support, name, input) }
}

const NEW = {
  Domain: { name: 'new.example', registrar: 'REG-A', registrant: 'anna', expires: inDays(365) },
  Contact: { handle: 'sb:new.1', registrar: 'REG-A', name: 'New' },
  Nsset: { handle: 'NS-NEW', registrar: 'REG-A', hosts: [{ name: 'ns.example.net' }] },
  Keyset: { handle: 'KEY-NEW', registrar: 'REG-A', dnskeys: [DNSKEY] },
}
const CHANGE = {
  Domain: { admins: ['TECH'] },
  Contact: { phone: '+1.5550100' },
  Nsset: { techContacts: ['TECH'] },
  Keyset: { dnskeys: [{ ...DNSKEY, flags: 256 }] },
}

describe('objects', () => {
  it.each(Object.keys(NEW))(
    'a %s is created, changed, transferred and deleted, as its states allow',
    async (type) => {
      const { run, db } = await openAsSupport()
      const { name, handle } = NEW[type]
      const key = handle ? { handle } : { name }
      const read = () => readObject(db, type.toLowerCase(), handle?.toUpperCase() ?? name)
      expect(await run(`create${type}`, NEW[type])).toEqual([])
      expect(await run(`create${type}`, NEW[type])).toEqual([`ALREADY_EXISTS ${Object.keys(key)}`])
      expect(await read()).toMatchObject({
        registrar: { handle: 'REG-A' },
        created: expect.any(String),
        changed: null,
      })

      const actions = {
        Update: ['update', CHANGE[type]],
        Transfer: ['transfer', { registrar: 'REG-B' }],
        Delete: ['delete', {}],
      }
      for (const [what, [verb, input]] of Object.entries(actions)) {
        for (const state of [`server${what}Prohibited`, `client${what}Prohibited`, 'serverBlocked']) {
          await run(`set${type}States`, { ...key, add: [state] })
          const before = await read()
          expect(await run(verb + type, { ...key, ...input })).toEqual(['PROHIBITED'])
          expect(await read()).toEqual(before)
          await run(`set${type}States`, { ...key, remove: [state] })
        }
        expect(await run(verb + type, { ...key, ...input })).toEqual([])
        if (what === 'Transfer')
          expect(await read()).toMatchObject({
            registrar: { handle: 'REG-B' },
            transferred: expect.any(String),
          })
      }
      expect(await run(`delete${type}`, key)).toEqual([`NOT_FOUND ${Object.keys(key)}`])
      const history = await db.change.findMany({
        where: { entity: `${type.toLowerCase()}s`, via: 'api' },
        orderBy: { id: 'asc' },
      })
      expect([history[0].action, history.at(-1).action]).toEqual(['CREATE', 'DELETE'])
    },
  )

  it('refuse bad names, addresses, keys and links', async () => {
    const { run, db } = await openAsSupport({
      lines: [
        { kind: 'zone', name: 'closed' },
        { kind: 'zone', name: '0.2.4.e164.arpa', labels: 9 },
      ],
    })
    const host = (name, ...addresses) => ({ hosts: [{ name, addresses }] })
    for (const [type, fields, error] of [
      ['Domain', { name: '-a.example' }, 'INVALID name'],
      ['Domain', { name: 'ab--c.example' }, 'INVALID name'],
      ['Domain', { name: 'xn--0.example' }, 'INVALID name'],
      ['Domain', { name: `${'a'.repeat(64)}.example` }, 'INVALID name'],
      ['Domain', { name: '12.0.2.4.e164.arpa' }, 'INVALID name'],
      ['Domain', { name: 'ŽLUŤOUČKÝ.example.' }, 'ALREADY_EXISTS name'],
      ['Domain', { name: 'a.invalid' }, 'UNMANAGED_ZONE name'],
      ['Domain', { name: 'b.a.example' }, 'TOO_MANY_LABELS name'],
      ['Domain', { name: 'a.closed' }, 'NO_ZONE_ACCESS registrar'],
      ['Domain', { admins: ['NOBODY'] }, 'NOT_FOUND admins'],
      ['Domain', { nsset: 'KEY-A' }, 'NOT_FOUND nsset'],
      ['Domain', { ds: [{ keyTag: 1, algorithm: 13, digestType: 2, digest: 'ABCD' }] }, 'INVALID ds'],
      ['Contact', { handle: 'a--b' }, 'INVALID handle'],
      ['Contact', { name: 'A\nregistrar: X' }, 'INVALID name'],
      ['Contact', { email: 'a@example.org, b@example.org' }, 'INVALID email'],
      ['Contact', { phone: '555' }, 'INVALID phone'],
      [
        'Contact',
        { identification: { type: 'BIRTH_DATE', value: '1980-02-30' } },
        'INVALID identification.value',
      ],
      ['Nsset', host('ns.a.example', '192.0.2.256'), 'INVALID hosts.0.addresses.0'],
      ['Nsset', host('ns.a.example', '127.0.0.1'), 'INVALID hosts'],
      ['Nsset', host('192.0.2.1'), 'INVALID hosts'],
      ['Nsset', { hosts: [] }, 'INVALID hosts'],
      ['Keyset', { dnskeys: [{ ...DNSKEY, key: 'not base64!' }] }, 'INVALID dnskeys.0.key'],
      ['Keyset', { dnskeys: [{ ...DNSKEY, key: 'AwEAAQ==' }] }, 'INVALID dnskeys'],
      ['Keyset', { dnskeys: [{ ...DNSKEY, protocol: 2 }] }, 'INVALID dnskeys.0.protocol'],
    ])
      expect([fields, await run(`create${type}`, { ...NEW[type], ...fields })]).toEqual([fields, [error]])
    expect(await db.change.count({ where: { via: 'api' } })).toBe(0)
    expect(await run('setContactStates', { handle: 'ANNA', add: ['serverRenewProhibited'] })).toEqual([
      'INVALID add.0',
    ])
    for (const [type, handle] of [
      ['Contact', 'ANNA'],
      ['Contact', 'ADMIN'],
      ['Contact', 'TECH'],
      ['Nsset', 'NS-A'],
      ['Keyset', 'KEY-A'],
    ])
      expect(await run(`delete${type}`, { handle })).toEqual(['LINKED'])
  })

  it('tell a renewal and a change of holder from other changes', async () => {
    const { run } = await openAsSupport()
    const under = async (state, change) => {
      await run('setDomainStates', { name: 'a.example', add: [state] })
      const errors = await run('updateDomain', { name: 'a.example', ...change })
      await run('setDomainStates', { name: 'a.example', remove: [state] })
      return errors
    }
    expect(
      await under('serverUpdateProhibited', { expires: inDays(800), registrant: 'anna', admins: ['admin'] }),
    ).toEqual([])
    expect(await under('clientRenewProhibited', { expires: inDays(900) })).toEqual(['PROHIBITED'])
    expect(await under('serverRegistrantChangeProhibited', { registrant: 'TECH' })).toEqual(['PROHIBITED'])
    expect(await under('serverRegistrantChangeProhibited', { keyset: null })).toEqual([])
    expect(await run('updateDomain', { name: 'a.example', registrant: null })).toEqual(['INVALID registrant'])
  })

  it('take a transfer password once, for its own object, until it expires or the holder changes', async () => {
    const { run, db } = await openAsSupport()
    const issue = async (name = 'a.example') =>
      revealPassword(db, await reservePassword(db, await readObject(db, 'domain', name)))
    const transfer = (password, registrar = 'REG-B') =>
      run('transferDomain', { name: 'a.example', registrar, password })
    const WRONG = ['WRONG_PASSWORD password']
    const stale = await issue()
    await db.transferPassword.updateMany({ data: { expiresAt: new Date(Date.now() - 1000) } })
    expect(await transfer(stale)).toEqual(WRONG)
    expect(await transfer(await issue('xn--luouk-uva4it5a4g.example'))).toEqual(WRONG)
    expect(await transfer('')).toEqual(WRONG)
    const [first, second] = [await issue(), await issue()]
    expect(await transfer(first)).toEqual([])
    expect([await transfer(first, 'REG-A'), await transfer(second, 'REG-A')]).toEqual([WRONG, WRONG])
    const ofOldHolder = await issue()
    await run('updateDomain', { name: 'a.example', registrant: 'TECH' })
    expect(await transfer(ofOldHolder, 'REG-A')).toEqual(WRONG)
  })

  it('take no name that is a zone, or lies below a registered one', async () => {
    const api = await openRegistry({
      lines: [
        { kind: 'zone', name: 'example', labels: 2 },
        { kind: 'zone', name: 'co.example' },
      ],
    })
    const support = await api.as('support')
    const create = (name) =>
      errorsOf(support, 'createDomain', { name, registrar: 'REG-A', registrant: 'ANNA', expires: inDays(9) })
    expect([
      await create('co.example'),
      await create('mail.a.example'),
      await create('mail.free.example'),
    ]).toEqual([['ALREADY_EXISTS name'], ['TOO_MANY_LABELS name'], []])
    expect(
      (await api.guest.data('{ whois(query: "mail.a.example") { error { registrableName freeName } } }'))
        .whois.error,
    ).toEqual({ registrableName: 'a.example', freeName: null })
  })

  it('derive their states from dates and links', async () => {
    const cases = [
      [{ expires: inDays(1) }, []],
      [{ expires: inDays(0) }, ['expired']],
      [{ expires: inDays(-29) }, ['expired']],
      [{ expires: inDays(-30) }, ['expired', 'outzone']],
      [{ expires: inDays(-30), states: ['serverInzoneManual'] }, ['expired']],
      [{ expires: inDays(-60) }, ['expired', 'outzone']],
      [{ expires: inDays(-61) }, ['expired', 'outzone', 'deleteCandidate']],
      [{ expires: inDays(-61), states: ['serverDeleteProhibited'] }, ['expired', 'outzone']],
      [{ nsset: null }, ['outzone']],
      [{ states: ['serverOutzoneManual'] }, ['outzone']],
      [{ expires: null }, []],
    ]
    const old = { unlinked: inDays(-190) }
    const { db, run } = await openAsSupport({
      lines: [
        ...cases.map(([fields], n) => domainLine(`d${n}.example`, fields)),
        ...['LONE', 'ADMIN'].map((handle) => contactLine(handle, old)),
        contactLine('KEPT', { ...old, states: ['clientDeleteProhibited'] }),
        contactLine('RECENT', { unlinked: inDays(-170) }),
      ],
    })
    const derived = async (type, key) => (await readObject(db, type, key)).derived
    for (const [n, [fields, states]] of cases.entries())
      expect([fields, await derived('domain', `d${n}.example`)]).toEqual([fields, states])
    const contacts = () =>
      Promise.all(['LONE', 'KEPT', 'RECENT', 'ADMIN'].map((handle) => derived('contact', handle)))
    expect(await contacts()).toEqual([['deleteCandidate'], [], [], ['linked']])
    // The six months start when the last link goes.
    await run('deleteDomain', { name: 'a.example' })
    expect(await derived('contact', 'ADMIN')).toEqual([])
    await run('updateZone', { name: 'example', outzoneDays: 0, deleteDays: 10 })
    expect(await derived('domain', 'd2.example')).toContain('deleteCandidate')
  })

  it('move to a longer zone when one is made, and keep their zone from being renamed', async () => {
    const { run, db } = await openAsSupport({
      lines: [{ kind: 'zone', name: 'example', labels: 2 }, domainLine('b.co.example')],
    })
    await run('createZone', { name: 'co.example' })
    expect(
      (await db.domain.findMany({ where: { zone: { name: 'co.example' } } })).map(({ name }) => name),
    ).toEqual(['b.co.example'])
    expect(await run('updateZone', { name: 'example', newName: 'other' })).toEqual(['IN_USE newName'])
  })
})

describe('the registrar list', () => {
  it('orders by the current score, shuffles ties, and knows who is in a group today', async () => {
    const registrars = ['C', 'D', 'SYS'].map((name) => ({
      kind: 'registrar',
      handle: `REG-${name}`,
      name,
      system: name === 'SYS',
    }))
    const { run, guest, support } = await openAsSupport({ lines: registrars })
    const certify = (registrar, score, from, until) =>
      run('createCertification', {
        registrar,
        score,
        validFrom: inDays(from),
        validUntil: until && inDays(until),
      })
    await Promise.all([
      certify('REG-A', 5, -90, -9),
      certify('REG-A', 5, 9),
      certify('REG-B', 2, -9),
      certify('REG-C', 2, -9),
      certify('REG-D', 1, -90),
      certify('REG-D', 4, -9),
    ])
    expect([await certify('REG-A', 6, -5), await certify('REG-A', 1, -5, -6)]).toEqual([
      ['INVALID score'],
      ['INVALID validUntil'],
    ])
    const list = async (group) =>
      (
        await guest.data('query ($group: String) { registrarList(group: $group) { handle } }', { group })
      ).registrarList
        .map(({ handle }) => handle.slice(4))
        .join('')
    expect(new Set(await Promise.all(Array.from({ length: 30 }, () => list())))).toEqual(
      new Set(['DBCA', 'DCBA']),
    )

    const members = [
      { registrar: 'REG-A', validFrom: inDays(-9) },
      { registrar: 'REG-B', validFrom: inDays(-9), validUntil: inDays(-2) },
      { registrar: 'REG-SYS', validFrom: inDays(-9) },
    ]
    await run('createRegistrarGroup', { name: 'Retail', members })
    expect(await list('retail')).toBe('A')
    await run('updateRegistrarGroup', { name: 'retail', members: [] })
    expect(await list('retail')).toBe('')
    expect(await run('deleteRegistrarGroup', { name: 'retail' })).toEqual([])

    const attach = async (content) => {
      const mutation = `mutation ($file: Upload!) { updateCertification(input: { registrar: "REG-D", validFrom: "${inDays(-9)}", evaluation: $file }) { certification { evaluationUrl } errors { message } } }`
      return (await (await support.upload(mutation, content)).json()).data.updateCertification
    }
    expect((await attach('<html>')).errors).toEqual([{ message: 'Expected a PDF' }])
    const { certification } = await attach('%PDF-1.4 four stars')
    expect(await (await guest.get(certification.evaluationUrl)).text()).toBe('%PDF-1.4 four stars')
    await run('deleteCertification', { registrar: 'REG-D', validFrom: inDays(-9) })
    expect((await guest.get(certification.evaluationUrl)).status).toBe(404)
  })
})
