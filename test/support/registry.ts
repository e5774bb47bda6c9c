import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { addDays } from '../../server/platform/calendar.ts'
import { startPort43 } from '../../server/whois/port43/server.ts'
import { openApi } from './api.ts'
import { SETUP } from './samples.ts'

export const inDays = (days) => addDays(new Date().toISOString().slice(0, 10), days)

export const DNSKEY = { flags: 257, protocol: 3, algorithm: 13, key: Buffer.alloc(64, 7).toString('base64') }

const line =
  (kind, key) =>
  (name, fields = {}) => ({ kind, [key]: name, registrar: 'REG-A', ...fields })

export const contactLine = (handle, fields) =>
  line('contact', 'handle')(handle, {
    name: `Name of ${handle}`,
    email: `${handle.toLowerCase()}@example.org`,
    ...fields,
  })

export const domainLine = (name, fields) =>
  line('domain', 'name')(name, {
    registrant: 'ANNA',
    nsset: 'NS-A',
    registered: '2020-01-31',
    expires: inDays(400),
    ...fields,
  })

export const REGISTRY = [
  ...SETUP,
  contactLine('ANNA', {
    name: 'Anna Dvořáková',
    phone: '+420.555000111',
    address: { street: ['Dlouhá 1'], city: 'Praha', postalCode: '11000', country: 'CZ' },
  }),
  contactLine('ADMIN', {
    organization: 'Firma a.s.',
    address: { street: ['Krátká 2'], city: 'Brno', country: 'CZ' },
  }),
  contactLine('TECH'),
  contactLine('LONE'),
  line('nsset', 'handle')('NS-A', {
    techContacts: ['TECH'],
    hosts: [
      { name: 'ns1.a.example', addresses: ['2001:DB8:0::1', '192.0.2.1'] },
      { name: 'ns2.example.net' },
    ],
  }),
  line('keyset', 'handle')('KEY-A', { techContacts: ['TECH'], dnskeys: [DNSKEY] }),
  domainLine('a.example', { admins: ['ADMIN'], keyset: 'KEY-A' }),
  domainLine('žluťoučký.example'),
]

export function askPort43(port, request) {
  const socket = connect(port, '127.0.0.1')
  socket.write(request)
  return text(socket)
}

/** A server with a few linked objects, and a guest's way to each face. */
export async function openRegistry({ lines = [], patienceMs, ...options } = {}) {
  const api = await openApi({ setup: [...REGISTRY, ...lines], ...options })
  const { db, rateLimit, call } = api
  const whois = await startPort43({ db, config: call.config, rateLimit, patienceMs }, '127.0.0.1', 0)
  onTestFinished(() => whois.close())
  return {
    ...api,
    whoisPort: whois.port,
    port43: (query) => askPort43(whois.port, `${query}\r\n`),
    rdap: async (path, client = api.guest) => (await client.get(`/rdap/${path}`)).json(),
  }
}

/** Runs a mutation, and returns its errors as `CODE field`. */
export async function errorsOf(client, name, input) {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`
  const data = await client.data(
    `mutation ($input: ${type}!) { ${name}(input: $input) { errors { code field } } }`,
    { input },
  )
  return data[name].errors.map(({ code, field }) => [code, field].filter(Boolean).join(' '))
}
