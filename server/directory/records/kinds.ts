import ipaddr from 'ipaddr.js'
import { z } from 'zod'
import { Visibility } from '../../platform/database.ts'
import { clearable, emailAddress, line, markdown, webAddress } from '../../platform/input.ts'
import { addressInput } from '../../registry/address.ts'
import { canonicalAddress, ipAddress } from '../../registry/objects/dns.ts'
import { CONTACT_ROLES, NETWORK_TYPES, POLICIES, PROTOCOLS, REGIONS, TRAFFIC_LEVELS } from './vocabulary.ts'

/** Parents come before their parts. */
export const RECORD_TYPES = [
  'organization',
  'network',
  'facility',
  'exchange',
  'contactPoint',
  'prefix',
  'connection',
  'networkPresence',
  'exchangePresence',
] as const

export type RecordType = (typeof RECORD_TYPES)[number]

/** The types that others refer to, each by a field of its name with `Id`. */
export type ParentType = 'organization' | 'network' | 'facility' | 'exchange'

/** Checked values by the name of their field. */
export type Values = Record<string, unknown>

interface Kind {
  table: string
  /** Its part of a grant's path. */
  segment: string
  /** The first owns it. */
  parents: ParentType[]
  fields: Record<string, z.ZodType>
  required: string[]
  /** In a new record. */
  defaults: Values
}

const oneOf = (values: readonly string[]): z.ZodType => z.enum(values, `Expected one of ${values.join(', ')}`)
const whole = (least: number, most: number): z.ZodInt => {
  const expected = `Expected a whole number from ${least} to ${most}`
  return z.int(expected).min(least, expected).max(most, expected)
}

export const asn = whole(1, 2 ** 32 - 1)
export const MOST_SPEED = 2 ** 31 - 1

/** Far wider than any exchange's LAN. Prefixes cannot overlap, so a wider one would only shut others out. */
const SHORTEST_PREFIX = { ipv4: 16, ipv6: 32 }

const prefix = z
  .string()
  .trim()
  .refine(
    (spelt) => canonicalAddress(spelt.replace(/\/(0|[1-9]\d{0,2})$/, '')) && ipaddr.isValidCIDR(spelt),
    {
      error: 'Expected a prefix such as 192.0.2.0/24',
      abort: true,
    },
  )
  .refine((spelt) => {
    const [address] = ipaddr.parseCIDR(spelt)
    return (
      (address.kind() === 'ipv4' ? ipaddr.IPv4 : ipaddr.IPv6).networkAddressFromCIDR(spelt).toString() ===
      address.toString()
    )
  }, 'It has host bits set')
  .refine((spelt) => {
    const [address, length] = ipaddr.parseCIDR(spelt)
    return length >= SHORTEST_PREFIX[address.kind()]
  }, `A LAN is no wider than /${SHORTEST_PREFIX.ipv4} in IPv4, or /${SHORTEST_PREFIX.ipv6} in IPv6`)

const phone = z
  .string()
  .transform((spelt) => spelt.replace(/[\s.()-]/g, ''))
  .pipe(z.string().regex(/^\+[1-9]\d{1,14}$/, 'Expected a number such as +420555000111'))

const named = {
  name: line(),
  otherNames: clearable(line()),
  website: clearable(webAddress),
  notes: clearable(markdown),
}
const { city, country } = addressInput.shape
const visibility = z.enum(Visibility, 'Expected public, users or private')
const part = (table: string, segment: string, ...parents: ParentType[]): Kind => ({
  table,
  segment,
  parents,
  fields: {},
  required: [],
  defaults: {},
})

export const KINDS: Record<RecordType, Kind> = {
  organization: {
    ...part('organizations', 'org'),
    fields: { ...named, ...addressInput.shape },
    required: ['name'],
    defaults: { street: [] },
  },
  network: {
    ...part('networks', 'net', 'organization'),
    fields: {
      asn,
      ...named,
      asSet: clearable(line()),
      prefixes4: whole(0, 10_000_000).nullable(),
      prefixes6: whole(0, 10_000_000).nullable(),
      protocols: z
        .array(oneOf(PROTOCOLS))
        .transform((given) => PROTOCOLS.filter((each) => given.includes(each))),
      type: clearable(oneOf(NETWORK_TYPES)),
      traffic: clearable(oneOf(TRAFFIC_LEVELS)),
      policy: clearable(oneOf(POLICIES)),
      policyUrl: clearable(webAddress),
      allowIxpUpdate: z.boolean(),
    },
    required: ['asn', 'name'],
    defaults: { protocols: [], allowIxpUpdate: false },
  },
  facility: {
    ...part('facilities', 'fac', 'organization'),
    fields: {
      ...named,
      ...addressInput.shape,
      latitude: z.number().min(-90).max(90).nullable(),
      longitude: z.number().min(-180).max(180).nullable(),
    },
    required: ['name'],
    defaults: { street: [] },
  },
  exchange: {
    ...part('exchanges', 'ix', 'organization'),
    fields: {
      ...named,
      city,
      country,
      region: clearable(oneOf(REGIONS)),
      mtu: whole(576, 65_535).nullable(),
      routeServerAsn: asn.nullable(),
      ixfUrl: clearable(
        line(2000).pipe(z.url({ protocol: /^https?$/, error: 'Expected an http or https address' })),
      ),
      ixfUrlVisibility: visibility,
    },
    required: ['name'],
    defaults: { ixfUrlVisibility: 'private' },
  },
  contactPoint: {
    ...part('contact_points', 'poc', 'network'),
    fields: {
      role: oneOf(CONTACT_ROLES),
      name: clearable(line()),
      email: clearable(emailAddress),
      phone: clearable(phone),
      visibility,
    },
    required: ['role'],
    defaults: { visibility: 'private' },
  },
  prefix: { ...part('prefixes', 'prefix', 'exchange'), fields: { prefix }, required: ['prefix'] },
  connection: {
    ...part('connections', 'connection', 'network', 'exchange'),
    fields: {
      ipv4: clearable(ipAddress.refine((address) => !address.includes(':'), 'Expected an IPv4 address')),
      ipv6: clearable(ipAddress.refine((address) => address.includes(':'), 'Expected an IPv6 address')),
      speed: whole(0, MOST_SPEED),
      routeServerPeer: z.boolean(),
      operational: z.boolean(),
    },
    defaults: { speed: 0, routeServerPeer: false, operational: true },
  },
  networkPresence: part('network_presences', 'presence', 'network', 'facility'),
  exchangePresence: part('exchange_presences', 'presence', 'exchange', 'facility'),
}
