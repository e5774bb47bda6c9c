import type { ParentType, RecordType } from '../records/kinds.ts'

// What each of PeeringDB's types becomes in the directory.

/** One of our fields: the name of theirs, or the names that it is made from and how. */
type Source = string | [names: string[], make: (...values: unknown[]) => unknown]

export interface Shape {
  type: RecordType
  fields: Record<string, Source>
  parents: Partial<Record<ParentType, [field: string, type: string]>>
}

const filled = (...values: unknown[]): unknown[] => values.filter(Boolean)
const lowerCase = (name: string): Source => [[name], (value) => String(value).toLowerCase()]
const unlessZero = (name: string): Source => [[name], (value) => value || null]

const PROTOCOLS: Source = [
  ['info_unicast', 'info_ipv6', 'info_multicast'],
  (v4: unknown, v6: unknown, multicast: unknown): unknown[] =>
    filled(v4 && 'ipv4', v6 && 'ipv6', multicast && 'multicast'),
]
const NETWORK_TYPE: Source = [
  ['info_type', 'info_types'],
  (one: unknown, several: unknown): unknown =>
    filled(one, ...[several].flat()).find((type) => type !== 'Not Disclosed') ?? null,
]
const NAMED: Shape['fields'] = {
  name: 'name',
  otherNames: [
    ['aka', 'name_long'],
    (...names) =>
      filled(...names)
        .join(', ')
        .slice(0, 255),
  ],
  website: 'website',
  notes: 'notes',
}
const ADDRESS: Shape['fields'] = {
  street: [['address1', 'address2'], filled],
  city: 'city',
  region: 'state',
  postalCode: 'zipcode',
  country: 'country',
}
const OWNED: Shape['parents'] = { organization: ['org_id', 'org'] }
const [NET, FAC, LAN]: Shape['parents'][] = [
  { network: ['net_id', 'net'] },
  { facility: ['fac_id', 'fac'] },
  { exchange: ['ixlan_id', 'ixlan'] },
]

export const SHAPES: Partial<Record<string, Shape>> = {
  org: { type: 'organization', fields: { ...NAMED, ...ADDRESS }, parents: {} },
  net: {
    type: 'network',
    parents: OWNED,
    fields: {
      ...NAMED,
      asn: 'asn',
      asSet: 'irr_as_set',
      prefixes4: 'info_prefixes4',
      prefixes6: 'info_prefixes6',
      protocols: PROTOCOLS,
      type: NETWORK_TYPE,
      traffic: 'info_traffic',
      policy: 'policy_general',
      policyUrl: 'policy_url',
      allowIxpUpdate: 'allow_ixp_update',
    },
  },
  fac: {
    type: 'facility',
    parents: OWNED,
    fields: { ...NAMED, ...ADDRESS, latitude: 'latitude', longitude: 'longitude' },
  },
  ix: {
    type: 'exchange',
    parents: OWNED,
    fields: { ...NAMED, city: 'city', country: 'country', region: 'region_continent' },
  },
  ixlan: {
    type: 'exchange',
    parents: {},
    fields: {
      mtu: unlessZero('mtu'),
      routeServerAsn: unlessZero('rs_asn'),
      ixfUrl: 'ixf_ixp_member_list_url',
      ixfUrlVisibility: lowerCase('ixf_ixp_member_list_url_visible'),
    },
  },
  poc: {
    type: 'contactPoint',
    parents: { ...NET },
    fields: { role: 'role', name: 'name', email: 'email', phone: 'phone', visibility: lowerCase('visible') },
  },
  ixpfx: { type: 'prefix', parents: { ...LAN }, fields: { prefix: 'prefix' } },
  netixlan: {
    type: 'connection',
    parents: { ...NET, ...LAN },
    fields: {
      ipv4: 'ipaddr4',
      ipv6: 'ipaddr6',
      speed: 'speed',
      routeServerPeer: 'is_rs_peer',
      operational: 'operational',
    },
  },
  netfac: { type: 'networkPresence', parents: { ...NET, ...FAC }, fields: {} },
  ixfac: { type: 'exchangePresence', parents: { exchange: ['ix_id', 'ix'], ...FAC }, fields: {} },
}

/** A wrong one of these is a fault of the row. Any other field that we cannot take is left empty. */
export const ESSENTIAL = ['asn', 'name', 'role', 'prefix', 'ipv4', 'ipv6', 'visibility', 'ixfUrlVisibility']
