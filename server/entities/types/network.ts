import { seesContactPoint } from '../../directory/records/access.ts'
import { asnIn, visibleContactPoints } from '../../directory/records/read.ts'
import { Prisma } from '../../platform/database.ts'
import type { Field } from '../definition.ts'
import { checkbox, flagsOf, section } from '../fields.ts'
import {
  BY_NAME,
  capacityFilter,
  directoryEntity,
  NAME_OF,
  namedFields,
  NOTES,
  parentField,
  presenceFilter,
  valueFilter,
} from './directory.ts'

const { sql } = Prisma

const WITH = { organization: true } as const

type Row = Prisma.NetworkGetPayload<{ include: typeof WITH }>

const TYPE = { name: 'type', label: ['Type', 'Druh'], type: 'list', loader: 'network_types' } as const
const TRAFFIC = {
  name: 'traffic',
  label: ['Traffic', 'Provoz'],
  type: 'list',
  loader: 'traffic_levels',
} as const
const POLICY = {
  name: 'policy',
  label: ['Peering policy', 'Peeringová politika'],
  type: 'list',
  loader: 'policies',
} as const

export const network = directoryEntity<Row>('network', {
  label: ['Network', 'Síť'],
  plural: ['Networks', 'Sítě'],
  fields: [
    {
      name: 'asn',
      label: ['ASN', 'ASN'],
      required: true,
      edit: 'once',
      read: ({ asn }) => String(asn),
      write: (typed) => asnIn(String(typed)) ?? typed,
    },
    ...namedFields<Row>(),
    TYPE,
    TRAFFIC,
    section('peering', ['Peering', 'Peering']),
    POLICY,
    { name: 'policyUrl', label: ['Text of the policy', 'Text politiky'], type: 'url' },
    { name: 'asSet', label: ['AS-SET', 'AS-SET'] },
    { name: 'prefixes4', label: ['IPv4 prefixes', 'Prefixů IPv4'], type: 'number' },
    { name: 'prefixes6', label: ['IPv6 prefixes', 'Prefixů IPv6'], type: 'number' },
    {
      name: 'protocols',
      label: ['Protocols', 'Protokoly'],
      type: 'flags',
      flags: flagsOf({
        ipv4: ['IPv4', 'IPv4'],
        ipv6: ['IPv6', 'IPv6'],
        multicast: ['Multicast', 'Multicast'],
      }),
    },
    {
      ...checkbox<Row>(
        'allowIxpUpdate',
        ['IX-F imports', 'Importy IX-F'],
        ['Exchanges may update its connections', 'Uzly smějí měnit její připojení'],
      ),
      help: ['Otherwise their changes wait for review.', 'Jinak jejich změny čekají na schválení.'],
    },
    NOTES,
  ],
  find: ({ db }, where) => db.network.findMany({ where, include: WITH }),
  holderOf: (row) => row,
  titleOf: ({ name, asn }) => [name, `AS${asn}`],
  listing: {
    ...BY_NAME,
    identifies: (text) => asnIn(text) !== null && sql`asn = ${asnIn(text)}`,
    filters: [
      ...[TYPE, TRAFFIC, POLICY].map(valueFilter),
      {
        name: 'country',
        label: ['Country of its organisation', 'Země organizace'],
        type: 'list',
        loader: 'countries',
        where: (code) =>
          sql`organization_id IN (SELECT id FROM organizations WHERE country = ${code.toUpperCase()})`,
      },
      presenceFilter(
        'exchange',
        ['Present at the exchange', 'Je v uzlu'],
        'network',
        'connections',
        'exchange',
      ),
      presenceFilter(
        'notExchange',
        ['Not at the exchange', 'Není v uzlu'],
        'network',
        'connections',
        'exchange',
        false,
      ),
      presenceFilter(
        'facility',
        ['Present at the facility', 'Je v datovém centru'],
        'network',
        'network_presences',
        'facility',
      ),
      presenceFilter(
        'notFacility',
        ['Not at the facility', 'Není v datovém centru'],
        'network',
        'network_presences',
        'facility',
        false,
      ),
      capacityFilter('network'),
    ],
    sorts: { name: 'search', asn: `lpad(asn::text, 10, '0')`, policy: 'policy', type: 'type' },
    columns: ['name', 'asn', 'organization', 'type', 'policy', 'traffic'],
  },
  async groups(call, { id, row }) {
    const payload = { network: id }
    const ids = (await visibleContactPoints(call, row)).map((each) => String(each.id))
    // There may be hundreds of the other two, so they are added here and listed apart.
    return [
      { label: ['Contact points', 'Kontaktní místa'], type: 'contactPoint', ids, payload },
      { label: ['New connections', 'Nová připojení'], type: 'connection', ids: [], payload },
      {
        label: ['New presence at facilities', 'Nová přítomnost v datových centrech'],
        type: 'networkPresence',
        ids: [],
        payload,
      },
    ]
  },
  related: [
    { type: 'connection', filter: 'network', implies: ['asn'] },
    { type: 'networkPresence', filter: 'network', label: ['Facilities', 'Datová centra'] },
  ],
})

type Point = Prisma.ContactPointGetPayload<{ include: { network: typeof NAME_OF } }>

export const VISIBILITY = {
  label: ['Who sees it', 'Kdo jej vidí'],
  type: 'list',
  loader: 'visibilities',
  required: true,
  initial: 'private',
} as const

const POINT_FIELDS: Field<Point>[] = [
  parentField('network'),
  { name: 'role', label: ['Role', 'Role'], type: 'list', loader: 'contact_roles', required: true },
  { name: 'name', label: ['Name', 'Jméno'] },
  { name: 'email', label: ['E-mail', 'E-mail'], type: 'email' },
  {
    name: 'phone',
    label: ['Phone', 'Telefon'],
    help: ['Such as +420555000111.', 'Například +420555000111.'],
  },
  { name: 'visibility', ...VISIBILITY },
]

/** It is in no list. Whoever may know of one sees all of it. */
export const contactPoint = directoryEntity<Point>('contactPoint', {
  label: ['Contact point', 'Kontaktní místo'],
  plural: ['Contact points', 'Kontaktní místa'],
  fields: POINT_FIELDS.map((field) => ({
    ...field,
    isPublic: ({ visibility }) => visibility === 'public',
    isShown: () => true,
  })),
  find: async ({ db, viewer }, where) =>
    (await db.contactPoint.findMany({ where, include: { network: NAME_OF } })).filter((each) =>
      seesContactPoint(viewer, each.network, each.visibility),
    ),
  holderOf: ({ network }) => network,
  titleOf: ({ role, network }) => [role, network.name],
  // It may have been private once.
  hidesHistory: ({ viewer }, { network }) => !seesContactPoint(viewer, network, 'private'),
})
