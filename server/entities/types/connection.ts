import { asnIn } from '../../directory/records/read.ts'
import { Prisma } from '../../platform/database.ts'
import { canonicalAddress } from '../../registry/objects/dns.ts'
import { checkbox } from '../fields.ts'
import { directoryEntity, NAME_OF, parentField, parentName } from './directory.ts'

const { raw, sql } = Prisma

const WITH = { network: { select: { ...NAME_OF.select, asn: true } }, exchange: NAME_OF } as const

type Row = Prisma.ConnectionGetPayload<{ include: typeof WITH }>

export const connection = directoryEntity<Row>('connection', {
  label: ['Connection', 'Připojení'],
  plural: ['Connections', 'Připojení'],
  fields: [
    parentField('network'),
    {
      name: 'asn',
      label: ['ASN', 'ASN'],
      edit: 'never',
      read: ({ network }) => String(network.asn),
      trail: false,
    },
    parentField('exchange'),
    { name: 'ipv4', label: ['IPv4', 'IPv4'] },
    { name: 'ipv6', label: ['IPv6', 'IPv6'] },
    { name: 'speed', label: ['Speed, Mbit/s', 'Rychlost, Mbit/s'], type: 'number', required: true },
    checkbox<Row>('routeServerPeer', ['Route server', 'Route server'], ['Peers with it', 'Používá jej']),
    {
      ...checkbox<Row>('operational', ['Operational', 'V provozu'], ['Carries traffic', 'Přenáší provoz']),
      initial: ['operational'],
    },
  ],
  find: ({ db }, where) => db.connection.findMany({ where, include: WITH }),
  holderOf: ({ network }) => network,
  titleOf: ({ network, exchange, ipv4, ipv6 }) => [`${network.name}, ${exchange.name}`, ipv4 ?? ipv6],
  listing: {
    identifies(text) {
      const address = canonicalAddress(text)
      return address !== null && sql`${raw(address.includes(':') ? 'ipv6' : 'ipv4')} = ${address}::inet`
    },
    filters: [
      {
        name: 'asn',
        label: ['ASN', 'ASN'],
        where: (typed) => sql`network_id IN (SELECT id FROM networks WHERE asn = ${asnIn(typed)})`,
      },
    ],
    sorts: {
      network: parentName('network'),
      exchange: parentName('exchange'),
      asn: `(SELECT lpad(asn::text, 10, '0') FROM networks WHERE id = network_id)`,
      speed: `lpad(speed::text, 10, '0')`,
    },
    columns: ['network', 'asn', 'exchange', 'ipv4', 'ipv6', 'speed', 'routeServerPeer', 'operational'],
  },
})
