import { basename } from 'node:path'
import { z } from 'zod'
import type { LoadFile } from '../../platform/load-file.ts'
import type { Place } from '../../platform/load-report.ts'
import { messageOf, refuse } from '../../platform/refusal.ts'
import { KINDS, type ParentType, type RecordType, type Values } from '../records/kinds.ts'
import type { DirectoryRows } from './rows.ts'

const LONGEST_FILE = 256 * 1024 * 1024

/** One of our fields: the name of theirs, or the names that it is made from and how. */
type Source = string | [names: string[], make: (...values: unknown[]) => unknown]

interface Shape {
  type: RecordType
  fields: Record<string, Source>
  parents: Partial<Record<ParentType, [field: string, type: string]>>
}

const filled = (...values: unknown[]): unknown[] => values.filter(Boolean)
const lowerCase = (name: string): Source => [[name], (value) => String(value).toLowerCase()]
const unlessZero = (name: string): Source => [[name], (value) => value || null]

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

const SHAPES: Partial<Record<string, Shape>> = {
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
      protocols: [
        ['info_unicast', 'info_ipv6', 'info_multicast'],
        (v4, v6, multicast) => filled(v4 && 'ipv4', v6 && 'ipv6', multicast && 'multicast'),
      ],
      type: [
        ['info_type', 'info_types'],
        (one, several) => filled(one, ...[several].flat()).find((type) => type !== 'Not Disclosed') ?? null,
      ],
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
const ESSENTIAL = ['asn', 'name', 'role', 'prefix', 'ipv4', 'ipv6', 'visibility', 'ixfUrlVisibility']

const answer = z.object({ data: z.array(z.record(z.string(), z.unknown())) })

export const isPeeringDb = (head: string): boolean => /^\{\s*"(data|meta)"\s*:/.test(head)

const keyOf = (type: string, id: unknown): string => `peeringdb:${type}:${String(id)}`

/** Reads an answer of PeeringDB's API. The file's name says of what type. */
export async function readPeeringDb(file: LoadFile, into: DirectoryRows): Promise<void> {
  const name = /^[a-z]*/.exec(basename(file.name).toLowerCase())?.[0] ?? ''
  const shape = SHAPES[name]
  const placeOf = (index: number): Place => ({ file: file.index, line: index + 1, unit: 'row' })
  if (!shape || !Object.hasOwn(SHAPES, name))
    return into.report.note(
      placeOf(0),
      `The type ${name} is skipped. The file's name must be one of ${Object.keys(SHAPES).join(', ')}`,
    )

  const sources = Object.values(shape.fields).flatMap((source) =>
    typeof source === 'string' ? source : source[0],
  )
  const used = new Set([
    'id',
    'status',
    ...(name === 'ixlan' ? ['ix_id'] : []),
    ...sources,
    ...Object.values(shape.parents).map(([field]) => field),
  ])
  const skipped = new Set<string>()
  for (const [index, row] of (await rowsOf(file)).entries()) {
    for (const field of Object.keys(row)) if (!used.has(field)) skipped.add(field)
    try {
      addRow(into, name, shape, placeOf(index), row)
    } catch (error) {
      into.report.rejecting(placeOf(index))(error)
    }
  }
  if (skipped.size > 0)
    into.report.note(
      placeOf(0),
      `These fields of ${name} are skipped: ${[...skipped].join(', ').replace(/\p{C}/gu, '')}`,
    )
}

async function rowsOf(file: LoadFile): Promise<Values[]> {
  let text = ''
  for await (const piece of file.text())
    if ((text += piece).length > LONGEST_FILE)
      refuse('LIMIT_EXCEEDED', 'The file is past the limit of 256 MiB')
  try {
    return (
      answer.safeParse(JSON.parse(text)).data?.data ??
      refuse('UNREADABLE', 'Expected a list of objects in "data"')
    )
  } catch (error) {
    if (error instanceof SyntaxError) refuse('UNREADABLE', `Not JSON (${messageOf(error)})`)
    throw error
  }
}

function addRow(
  into: DirectoryRows,
  name: string,
  { type, fields, parents }: Shape,
  place: Place,
  row: Values,
): void {
  if (!/^\d+$/.test(String(row.id))) refuse('INVALID', 'Expected a number', 'id')
  const isDeleted = (row.status ?? 'ok') !== 'ok'
  const values: Values = {}
  for (const [field, source] of Object.entries(isDeleted ? {} : fields)) {
    const [names, make] = typeof source === 'string' ? [[source], (value: unknown): unknown => value] : source
    if (!names.some((each) => each in row)) continue
    const parsed = KINDS[type].fields[field]?.safeParse(make(...names.map((each) => row[each])))
    const message = parsed?.error?.issues[0]?.message
    if (!message) values[field] = parsed?.data
    else if (ESSENTIAL.includes(field)) refuse('INVALID', message, names[0])
    else into.report.note(place, `${names[0]} is left out: ${message}`)
  }
  if ('latitude' in row && 'longitude' in row && (values.latitude == null) !== (values.longitude == null)) {
    into.report.note(place, 'A lone coordinate is left out')
    values.latitude = values.longitude = null
  }
  if (
    type === 'contactPoint' &&
    !isDeleted &&
    'email' in row &&
    'phone' in row &&
    !values.email &&
    !values.phone
  ) {
    into.report.note(place, 'A contact point with no e-mail address or phone number is left out')
    return into.add(type, { place, key: keyOf(name, row.id), values: {}, parents: {}, isDeleted: true })
  }
  const named = Object.entries(isDeleted ? {} : parents).flatMap(([parent, [field, of]]) =>
    field in row ? [[parent, keyOf(of, row[field])] as const] : [],
  )
  // A LAN is part of its exchange's record.
  if (name !== 'ixlan')
    into.add(type, { place, key: keyOf(name, row.id), values, parents: Object.fromEntries(named), isDeleted })
  else if (!isDeleted)
    into.add(type, {
      place,
      key: keyOf('ix', row.ix_id),
      values: { ...values, lanKey: keyOf(name, row.id) },
      parents: {},
    })
}
