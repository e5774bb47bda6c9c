import ipaddr from 'ipaddr.js'
import { Refusal, type Problem } from '../../platform/refusal.ts'
import { isWellFormedHandle } from '../names.ts'
import type { Dnskey, DsRecord, Host } from './dns.ts'
import type { Fields } from './fields.ts'

/** In bytes, for the algorithms whose keys have one length (RFC 6605 and 8080). */
const KEY_LENGTHS: Partial<Record<number, number>> = { 13: 64, 14: 96, 15: 32, 16: 57 }
const DIGEST_LENGTHS: Partial<Record<number, number>> = { 1: 20, 2: 32, 3: 32, 4: 48, 5: 32, 6: 32 }
const UNREACHABLE = [
  'unspecified',
  'loopback',
  'multicast',
  'broadcast',
  'linkLocal',
  'private',
  'uniqueLocal',
  'ipv4Mapped',
]

interface Vetted {
  handle?: string
  phone?: string | null
  fax?: string | null
  hosts?: Host[]
  dnskeys?: Dnskey[]
  ds?: DsRecord[]
}

type Fault = [field: string, message: string]

/** The rules for what a mutation brings in. A load skips them, since it must take what another registry stored. */
export function vet(fields: Fields): void {
  const problems = [...faultsOf(fields)].map(([field, message]): Problem => ({
    code: 'INVALID',
    field,
    message,
  }))
  if (problems.length > 0) throw new Refusal(problems)
}

/** RFC 5890 keeps hyphens in the third and fourth place for encodings, and ENUM labels are single digits. */
export function vetNewName(name: string): void {
  const message = /(^|\.)(?!xn)[^.]{2}--/.test(name)
    ? 'A label cannot have hyphens in its third and fourth place'
    : name.endsWith('.e164.arpa') && !/^(\d\.)+e164\.arpa$/.test(name) && 'Each label must be one digit'
  if (message) throw new Refusal([{ code: 'INVALID', field: 'name', message }])
}

function* faultsOf({ handle, hosts = [], dnskeys = [], ds = [], ...contact }: Vetted): Iterable<Fault> {
  if (handle !== undefined && !isWellFormedHandle(handle))
    yield ['handle', 'Expected up to 63 letters and digits, with single - _ . or : between them']
  for (const field of ['phone', 'fax'] as const) {
    if (contact[field] && !/^\+\d{1,3}\.\d{1,14}(x\d{1,10})?$/.test(contact[field]))
      yield [field, 'Expected a number such as +420.555000111']
  }
  for (const { name, addresses } of hosts) {
    if (!/\.[^.]*[a-z][^.]*$/.test(name)) yield ['hosts', `${name} is not the full name of a host`]
    for (const address of addresses.filter((each) => UNREACHABLE.includes(ipaddr.parse(each).range())))
      yield ['hosts', `${address} cannot be reached from the Internet`]
  }
  for (const { flags, algorithm, key } of dnskeys) {
    const length = KEY_LENGTHS[algorithm]
    if (![0, 256, 257, 384, 385].includes(flags))
      yield ['dnskeys', 'Expected the flags 0, 256, 257, 384 or 385']
    if ([0, 1, 2, 4, 9, 11, 252, 255].includes(algorithm))
      yield ['dnskeys', `Algorithm ${algorithm} cannot sign a zone`]
    if (length && Buffer.byteLength(key, 'base64') !== length)
      yield ['dnskeys', `A key of algorithm ${algorithm} has ${length} bytes`]
  }
  for (const { digestType, digest } of ds) {
    const length = DIGEST_LENGTHS[digestType]
    if (!length) yield ['ds', `There is no digest type ${digestType}`]
    else if (digest.length !== 2 * length)
      yield ['ds', `A digest of type ${digestType} has ${2 * length} digits`]
  }
}
