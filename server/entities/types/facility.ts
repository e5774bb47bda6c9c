import type { Prisma } from '../../platform/database.ts'
import { addressFields, placeFilters } from '../fields.ts'
import {
  BY_NAME,
  directoryEntity,
  NAME_OF,
  namedFields,
  networkFilters,
  NOTES,
  parentField,
  parentName,
  presenceFilter,
} from './directory.ts'

type Row = Prisma.FacilityGetPayload<{ include: { organization: true } }>

export const facility = directoryEntity<Row>('facility', {
  label: ['Facility', 'Datové centrum'],
  plural: ['Facilities', 'Datová centra'],
  fields: [
    ...namedFields<Row>(),
    NOTES,
    ...addressFields<Row>((row) => row, true).map((field) => ({ ...field, input: undefined })),
    { name: 'latitude', label: ['Latitude', 'Zeměpisná šířka'], type: 'number' },
    { name: 'longitude', label: ['Longitude', 'Zeměpisná délka'], type: 'number' },
  ],
  find: ({ db }, where) => db.facility.findMany({ where, include: { organization: true } }),
  holderOf: (row) => row,
  titleOf: ({ name, city }) => [name, city],
  listing: {
    ...BY_NAME,
    filters: [
      ...placeFilters('own'),
      ...networkFilters('facility', 'network_presences'),
      presenceFilter(
        'exchange',
        ['Has the exchange', 'Je v něm uzel'],
        'facility',
        'exchange_presences',
        'exchange',
      ),
    ],
    sorts: { name: 'search', city: 'fold(city)', country: 'country' },
    columns: ['name', 'organization', 'city', 'country'],
  },
  related: [
    { type: 'networkPresence', filter: 'facility', label: ['Networks', 'Sítě'] },
    { type: 'exchangePresence', filter: 'facility', label: ['Exchanges', 'Peeringové uzly'] },
  ],
})

const OF_NETWORK = { network: NAME_OF, facility: NAME_OF }
const OF_EXCHANGE = { exchange: NAME_OF, facility: NAME_OF }

export const networkPresence = directoryEntity<
  Prisma.NetworkPresenceGetPayload<{ include: typeof OF_NETWORK }>
>('networkPresence', {
  label: ['Network at a facility', 'Síť v datovém centru'],
  plural: ['Networks at facilities', 'Sítě v datových centrech'],
  fields: [parentField('network'), parentField('facility')],
  find: ({ db }, where) => db.networkPresence.findMany({ where, include: OF_NETWORK }),
  holderOf: ({ network }) => network,
  titleOf: ({ network, facility }) => [`${network.name}, ${facility.name}`],
  listing: {
    sorts: { network: parentName('network'), facility: parentName('facility') },
    columns: ['network', 'facility'],
  },
})

export const exchangePresence = directoryEntity<
  Prisma.ExchangePresenceGetPayload<{ include: typeof OF_EXCHANGE }>
>('exchangePresence', {
  label: ['Exchange at a facility', 'Uzel v datovém centru'],
  plural: ['Exchanges at facilities', 'Uzly v datových centrech'],
  fields: [parentField('exchange'), parentField('facility')],
  find: ({ db }, where) => db.exchangePresence.findMany({ where, include: OF_EXCHANGE }),
  holderOf: ({ exchange }) => exchange,
  titleOf: ({ exchange, facility }) => [`${exchange.name}, ${facility.name}`],
  listing: {
    sorts: { exchange: parentName('exchange'), facility: parentName('facility') },
    columns: ['exchange', 'facility'],
  },
})
