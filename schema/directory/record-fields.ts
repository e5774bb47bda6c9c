import type { FieldMap, InputFieldMap } from '@pothos/core'
import { GraphQLError } from 'graphql'
import { asn, KINDS, type RecordType } from '../../server/directory/records/kinds.ts'
import {
  CONTACT_ROLES,
  NETWORK_TYPES,
  POLICIES,
  PROTOCOLS,
  REGIONS,
} from '../../server/directory/records/vocabulary.ts'
import { builder, type InputBuilder, type SchemaTypes } from '../builder.ts'

builder.scalarType('Asn', {
  description: 'The number of an autonomous system, which may be too large for `Int`.',
  serialize: Number,
  parseValue(value) {
    if (!asn.safeParse(value).success) throw new GraphQLError('Expected a number from 1 to 4294967295')
    return value as number
  },
})

const VisibilityType = builder.enumType('Visibility', {
  description: 'Who may see something.',
  values: {
    PUBLIC: { value: 'public', description: 'Anyone.' },
    USERS: { value: 'users', description: 'Anyone with an account.' },
    PRIVATE: { value: 'private', description: "The organisation's members, and staff." },
  } as const,
})

type Type = 'String' | 'Int' | 'Float' | 'Boolean' | 'Asn' | ['String'] | typeof VisibilityType

const oneOf = (values: readonly string[]): string =>
  `One of ${values.map((value) => `\`${value}\``).join(', ')}.`

/** The plain fields of the directory's records. A name means the same in each type, in and out. */
export const DESCRIPTIONS = {
  name: ['String', 'What it is called.'],
  otherNames: ['String', 'What else it is known as.'],
  website: ['String', 'A web address.'],
  notes: ['String', 'Markdown, which anyone can read.'],
  asn: ['Asn', 'Unique, and fixed.'],
  asSet: ['String', 'Its AS-SET in the routing registries.'],
  prefixes4: ['Int', 'How many IPv4 prefixes peers should accept.'],
  prefixes6: ['Int', 'How many IPv6 prefixes peers should accept.'],
  protocols: [['String'], `Any of ${PROTOCOLS.join(', ')}.`],
  type: ['String', oneOf(NETWORK_TYPES)],
  traffic: ['String', 'A level such as `1-5Gbps`. The loader `traffic_levels` has them all.'],
  policy: ['String', oneOf(POLICIES)],
  policyUrl: ['String', 'Where its peering policy is.'],
  allowIxpUpdate: [
    'Boolean',
    'Whether IX-F imports change its connections, or only propose to. At first they only propose.',
  ],
  street: [['String'], 'Up to three lines.'],
  city: ['String', 'The town or city.'],
  region: ['String', `A facility's state or province. For an exchange: ${REGIONS.join(', ')}.`],
  postalCode: ['String', 'The postal code.'],
  country: ['String', 'An ISO 3166 code of two letters.'],
  latitude: ['Float', 'In degrees north.'],
  longitude: ['Float', 'In degrees east.'],
  mtu: ['Int', 'That of its LAN, in bytes.'],
  routeServerAsn: ['Asn', 'That of its route server.'],
  ixfUrl: ['String', 'Where it publishes its members.'],
  ixfUrlVisibility: [VisibilityType, 'Who may see that URL. At first private.'],
  role: ['String', oneOf(CONTACT_ROLES)],
  email: ['String', 'An e-mail address.'],
  phone: ['String', 'In E.164, such as `+420555000111`.'],
  visibility: [VisibilityType, 'Who may see it. At first private.'],
  prefix: ['String', "Such as `192.0.2.0/24`. It overlaps no other exchange's."],
  ipv4: ['String', "Unique, and inside the exchange's prefixes."],
  ipv6: ['String', "Unique, and inside the exchange's prefixes."],
  speed: ['Int', 'In Mbit/s.'],
  routeServerPeer: ['Boolean', 'Whether it peers with the route server.'],
  operational: ['Boolean', 'Whether it carries traffic.'],
} satisfies Record<string, [Type, string]>

const fieldsOf = (type: RecordType, except: string[]): [string, Type, string][] =>
  Object.keys(KINDS[type].fields)
    .filter((name) => !except.includes(name))
    .map((name) => [name, ...DESCRIPTIONS[name as keyof typeof DESCRIPTIONS]])

export function outputFields(
  t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, { id: number }>,
  of: RecordType,
  except: string[] = [],
): FieldMap {
  const { required, defaults } = KINDS[of]
  const fields = fieldsOf(of, except).map(([name, type, description]): [string, FieldMap[string]] => [
    name,
    t.field({
      type: type as 'JSON',
      description,
      nullable: !required.includes(name) && !(name in defaults),
      resolve: (row): unknown => Reflect.get(row, name),
    }),
  ])
  return { id: t.exposeID('id', { description: 'Unique in its type.' }), ...Object.fromEntries(fields) }
}

export const inputFields = (t: InputBuilder, of: RecordType, isNew: boolean): InputFieldMap =>
  Object.fromEntries(
    fieldsOf(of, isNew ? [] : ['asn']).map(([name, type, description]) => [
      name,
      t.field({ type: type as 'JSON', description, required: isNew && KINDS[of].required.includes(name) }),
    ]),
  )
