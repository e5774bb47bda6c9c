import type { FieldMap, ObjectRef } from '@pothos/core'
import { can } from '../../server/access/viewer.ts'
import { pathOf, seesIxfUrl, type Holder } from '../../server/directory/records/access.ts'
import { LIVE, visibleContactPoints } from '../../server/directory/records/read.ts'
import { present } from '../../server/platform/collections.ts'
import type * as Rows from '../../server/platform/database.ts'
import { batched } from '../batched.ts'
import { builder, OWN_QUERY, PUBLIC, type Context, type SchemaTypes } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments, type Connection } from '../connection.ts'
import { AddressType } from '../registry/address.ts'
import { OrganizationType } from './organization.ts'
import { DESCRIPTIONS, outputFields } from './record-fields.ts'

export const NetworkType = builder.objectRef<Rows.Network>('Network')
export const FacilityType = builder.objectRef<Rows.Facility>('Facility')
export const ExchangeType = builder.objectRef<Rows.Exchange>('Exchange')
export const ContactPointType = builder.objectRef<Rows.ContactPoint>('ContactPoint')
export const PrefixType = builder.objectRef<Rows.Prefix>('Prefix')
// Not `Connection`, which in GraphQL means a page.
export const PeeringType = builder.objectRef<Rows.Connection>('Peering')
export const NetworkPresenceType = builder.objectRef<Rows.NetworkPresence>('NetworkPresence')
export const ExchangePresenceType = builder.objectRef<Rows.ExchangePresence>('ExchangePresence')

const byId = <Row extends { id: number }>(
  find: (db: Rows.Db, where: { id: { in: number[] } }) => Promise<Row[]>,
): ((context: Context, id: number) => Promise<Row>) => {
  const load = batched(
    async ({ db }, ids: readonly number[]) =>
      new Map((await find(db, { id: { in: [...ids] } })).map((row) => [row.id, row])),
  )
  return async (context, id) => present(await load(context, id))
}

const networkById = byId((db, where) => db.network.findMany({ where }))
const exchangeById = byId((db, where) => db.exchange.findMany({ where }))
export const organizationById = byId((db, where) => db.organization.findMany({ where }))
const facilityById = byId((db, where) => db.facility.findMany({ where }))

type Fields<Row> = PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Row>

const organization = (t: Fields<{ organizationId: number }>): FieldMap => ({
  organization: t.field({
    type: OrganizationType,
    description: 'Its owner.',
    resolve: (row, _args, context) => organizationById(context, row.organizationId),
  }),
})
export const network = (t: Fields<{ networkId: number }>): FieldMap => ({
  network: t.field({
    type: NetworkType,
    description: 'The network.',
    resolve: (row, _args, context) => networkById(context, row.networkId),
  }),
})
export const exchange = (t: Fields<{ exchangeId: number }>): FieldMap => ({
  exchange: t.field({
    type: ExchangeType,
    description: 'The exchange.',
    resolve: (row, _args, context) => exchangeById(context, row.exchangeId),
  }),
})
const facility = (t: Fields<{ facilityId: number }>): FieldMap => ({
  facility: t.field({
    type: FacilityType,
    description: 'The facility.',
    resolve: (row, _args, context) => facilityById(context, row.facilityId),
  }),
})

const PAGES = {
  connection: connectionOf(PeeringType),
  networkPresence: connectionOf(NetworkPresenceType),
  exchangePresence: connectionOf(ExchangePresenceType),
}

/** The rows of another table that refer to this one by `field`. */
function parts(
  t: Fields<{ id: number }>,
  model: keyof typeof PAGES,
  field: string,
  description: string,
): ReturnType<typeof t.field> {
  const type: ObjectRef<SchemaTypes, Connection> = PAGES[model]
  return t.field({
    type,
    description: `${description}, newest first.`,
    args: pageArguments(t.arg),
    resolve: ({ id }, page, { db }) => newestFirst<object>(db[model], { ...LIVE, [field]: id }, page, {}),
  })
}

NetworkType.implement({
  description: 'An autonomous system.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...outputFields(t, 'network'),
    ...organization(t),
    contactPoints: t.field({
      type: [ContactPointType],
      description: 'Those that the viewer may see.',
      extensions: OWN_QUERY,
      resolve: (row, _args, context) => visibleContactPoints(context, row),
    }),
    peerings: parts(t, 'connection', 'networkId', 'Its connections to exchanges'),
    presences: parts(t, 'networkPresence', 'networkId', 'Where it has equipment'),
  }),
})

FacilityType.implement({
  description: 'A data centre.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...outputFields(t, 'facility', ['street', 'city', 'region', 'postalCode', 'country']),
    ...organization(t),
    address: t.field({ type: AddressType, description: 'Where it is.', resolve: (row) => row }),
    networkPresences: parts(t, 'networkPresence', 'facilityId', 'The networks in it'),
    exchangePresences: parts(t, 'exchangePresence', 'facilityId', 'The exchanges in it'),
  }),
})

ExchangeType.implement({
  description: 'An Internet exchange with its LAN.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...outputFields(t, 'exchange', ['ixfUrl', 'ixfUrlVisibility']),
    ...organization(t),
    ixfUrl: t.string({
      nullable: true,
      description: `${DESCRIPTIONS.ixfUrl[1]} Null when the viewer may not see it.`,
      resolve: (row, _args, { viewer }) =>
        seesIxfUrl(viewer, row, row.ixfUrlVisibility) ? row.ixfUrl : null,
    }),
    prefixes: t.field({
      type: [PrefixType],
      description: 'Those of its LAN.',
      extensions: OWN_QUERY,
      resolve: ({ id }, _args, { db }) =>
        db.prefix.findMany({ where: { ...LIVE, exchangeId: id }, orderBy: { prefix: 'asc' } }),
    }),
    peerings: parts(t, 'connection', 'exchangeId', "Its members' connections"),
    presences: parts(t, 'exchangePresence', 'exchangeId', 'Where it has equipment'),
  }),
})

ContactPointType.implement({
  description: 'A way to reach a network.',
  authScopes: PUBLIC,
  fields: (t) => outputFields(t, 'contactPoint'),
})
PrefixType.implement({
  description: "Addresses of an exchange's LAN.",
  authScopes: PUBLIC,
  fields: (t) => outputFields(t, 'prefix'),
})
PeeringType.implement({
  description: "A network's connection to an exchange.",
  authScopes: PUBLIC,
  fields: (t) => ({ ...outputFields(t, 'connection'), ...network(t), ...exchange(t) }),
})
NetworkPresenceType.implement({
  description: 'A network at a facility.',
  authScopes: PUBLIC,
  fields: (t) => ({ ...outputFields(t, 'networkPresence'), ...network(t), ...facility(t) }),
})
ExchangePresenceType.implement({
  description: 'An exchange at a facility.',
  authScopes: PUBLIC,
  fields: (t) => ({ ...outputFields(t, 'exchangePresence'), ...exchange(t), ...facility(t) }),
})

/** Whether the viewer has a grant on an exchange, or on a network's connections. */
export const holds =
  (action: 'read' | 'update' | 'run', type: 'connection' | 'exchange') =>
  (holder: Holder, _args: object, { viewer }: Context): boolean =>
    can(viewer, action, pathOf(type, holder))
