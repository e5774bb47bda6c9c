import { seesIxfUrl } from '../../directory/records/access.ts'
import { asnIn, LIVE } from '../../directory/records/read.ts'
import { or } from '../../platform/conditions.ts'
import { Prisma } from '../../platform/database.ts'
import { canonicalAddress } from '../../registry/objects/dns.ts'
import type { Field } from '../definition.ts'
import { COUNTRY, placeFilters, section } from '../fields.ts'
import {
  BY_NAME,
  capacityFilter,
  directoryEntity,
  NAME_OF,
  namedFields,
  networkFilters,
  NOTES,
  parentField,
  parentName,
  presenceFilter,
  valueFilter,
} from './directory.ts'
import { VISIBILITY } from './network.ts'

const WITH = { organization: true } as const

type Row = Prisma.ExchangeGetPayload<{ include: typeof WITH }>

const REGION = { name: 'region', label: ['Region', 'Oblast'], type: 'list', loader: 'regions' } as const

const seesPrivateUrl: Field<Row>['isShown'] = ({ viewer }, row) => seesIxfUrl(viewer, row, 'private')

export const exchange = directoryEntity<Row>('exchange', {
  label: ['Exchange', 'Peeringový uzel'],
  plural: ['Exchanges', 'Peeringové uzly'],
  fields: [
    ...namedFields<Row>(),
    { name: 'city', label: ['City', 'Obec'] },
    COUNTRY,
    REGION,
    NOTES,
    section('lan', ['LAN', 'LAN']),
    { name: 'mtu', label: ['MTU', 'MTU'], type: 'number' },
    {
      name: 'routeServerAsn',
      label: ['ASN of the route server', 'ASN route serveru'],
      read: ({ routeServerAsn }) => routeServerAsn?.toString(),
      write: (typed) => typed && (asnIn(String(typed)) ?? typed),
    },
    {
      name: 'ixfUrl',
      label: ['IX-F URL', 'Adresa exportu IX-F'],
      help: ['Its members are imported from there every night.', 'Odtud se každou noc importují členové.'],
      type: 'url',
      isPublic: ({ ixfUrlVisibility }) => ixfUrlVisibility === 'public',
      isShown: ({ viewer }, row) => seesIxfUrl(viewer, row, row.ixfUrlVisibility),
      trail: { isShown: seesPrivateUrl },
    },
    {
      name: 'ixfUrlVisibility',
      ...VISIBILITY,
      label: ['Who sees the URL', 'Kdo adresu vidí'],
      isPublic: undefined,
      isShown: seesPrivateUrl,
    },
  ],
  find: ({ db }, where) => db.exchange.findMany({ where, include: WITH }),
  holderOf: (row) => row,
  titleOf: ({ name, city }) => [name, city],
  listing: {
    ...BY_NAME,
    exact(text) {
      const address = canonicalAddress(text.replace(/\/\d+$/, ''))
      return or(
        BY_NAME.exact(text),
        address !== null &&
          Prisma.sql`id IN (SELECT exchange_id FROM prefixes WHERE deleted_at IS NULL AND prefix >>= ${address}::inet)`,
      )
    },
    filters: [
      ...placeFilters('own'),
      valueFilter(REGION),
      ...networkFilters('exchange', 'connections'),
      presenceFilter(
        'facility',
        ['Present at the facility', 'Je v datovém centru'],
        'exchange',
        'exchange_presences',
        'facility',
      ),
      capacityFilter('exchange'),
    ],
    sorts: { name: 'search', city: 'fold(city)', country: 'country' },
    columns: ['name', 'organization', 'city', 'country', 'region'],
  },
  async groups({ db }, { id, rowId }) {
    const prefixes = await db.prefix.findMany({
      where: { ...LIVE, exchangeId: rowId },
      orderBy: { prefix: 'asc' },
    })
    const payload = { exchange: id }
    return [
      {
        label: ['Prefixes', 'Prefixy'],
        type: 'prefix',
        ids: prefixes.map((each) => String(each.id)),
        payload,
      },
      {
        label: ['New presence at facilities', 'Nová přítomnost v datových centrech'],
        type: 'exchangePresence',
        ids: [],
        payload,
      },
    ]
  },
  related: [
    { type: 'connection', filter: 'exchange', label: ['Members', 'Členové'] },
    { type: 'exchangePresence', filter: 'exchange', label: ['Facilities', 'Datová centra'] },
  ],
})

export const prefix = directoryEntity<Prisma.PrefixGetPayload<{ include: { exchange: typeof NAME_OF } }>>(
  'prefix',
  {
    label: ['Prefix', 'Prefix'],
    plural: ['Prefixes', 'Prefixy'],
    fields: [
      parentField('exchange'),
      {
        name: 'prefix',
        label: ['Prefix', 'Prefix'],
        help: ['Such as 192.0.2.0/24.', 'Například 192.0.2.0/24.'],
        required: true,
      },
    ],
    find: ({ db }, where) => db.prefix.findMany({ where, include: { exchange: NAME_OF } }),
    holderOf: ({ exchange }) => exchange,
    titleOf: ({ prefix, exchange }) => [prefix, exchange.name],
    listing: {
      sorts: { exchange: parentName('exchange'), prefix: 'prefix::text' },
      columns: ['prefix', 'exchange'],
    },
  },
)
