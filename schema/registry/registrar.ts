import type { Registrar } from '../../server/platform/database.ts'
import { builder, PUBLIC } from '../builder.ts'
import { connectionOf, nodesQuery, pageArguments, readPage } from '../connection.ts'
import { ZoneType } from './zone.ts'

const Address = builder.objectRef<Registrar>('Address').implement({
  description: 'A postal address.',
  authScopes: PUBLIC,
  fields: (t) => ({
    street: t.exposeStringList('street', { description: 'Up to three lines.' }),
    city: t.exposeString('city', { nullable: true, description: 'The town or city.' }),
    region: t.exposeString('region', { nullable: true, description: 'The state or province.' }),
    postalCode: t.exposeString('postalCode', { nullable: true, description: 'The postal code.' }),
    country: t.exposeString('country', { nullable: true, description: 'An ISO 3166 code of two letters.' }),
  }),
})

const READ = { grant: 'read registry.registrars' } as const

export const RegistrarType = builder.prismaObject('Registrar', {
  description: 'A company that registers domains, and pays the registry for them.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id in the change history.' }),
    handle: t.exposeString('handle', { description: 'Its unique name, in upper case.' }),
    name: t.exposeString('name', { description: 'What it trades as.' }),
    organization: t.exposeString('organization', {
      nullable: true,
      description: 'Its legal name, for invoices.',
    }),
    companyId: t.exposeString('companyId', {
      nullable: true,
      description: 'Its number in the company register.',
    }),
    vatId: t.exposeString('vatId', { nullable: true, description: 'Its VAT number.' }),
    email: t.exposeString('email', { nullable: true, description: 'Its e-mail address.' }),
    phone: t.exposeString('phone', { nullable: true, description: 'Its phone number.' }),
    url: t.exposeString('url', { nullable: true, description: 'Its website.' }),
    address: t.field({ type: Address, description: 'Its seat.', resolve: (registrar) => registrar }),
    variableSymbol: t.exposeString('variableSymbol', {
      nullable: true,
      description: 'What its payments are known by.',
    }),
    messagePattern: t.exposeString('messagePattern', {
      nullable: true,
      description: "A regular expression for its payments' messages.",
    }),
    chargeVat: t.exposeBoolean('chargeVat', { description: 'Whether its invoices carry VAT.' }),
    zones: t.field({
      type: [ZoneType],
      description: 'The zones it has access to.',
      select: { zones: { select: { zone: true }, orderBy: { zone: { name: 'asc' } } } },
      resolve: ({ zones }) => zones.map(({ zone }) => zone),
    }),
  }),
})

const RegistrarConnection = connectionOf(RegistrarType)

builder.queryFields((t) => ({
  registrar: t.prismaField({
    type: RegistrarType,
    nullable: true,
    description: 'One registrar.',
    authScopes: READ,
    args: { handle: t.arg.string({ required: true, description: 'In any letter case.' }) },
    resolve: (query, _root, { handle }, { db }) =>
      db.registrar.findUnique({ ...query, where: { handle: handle.toUpperCase() } }),
  }),
  registrars: t.field({
    type: RegistrarConnection,
    description: 'Registrars by handle.',
    authScopes: READ,
    args: {
      ...pageArguments(t.arg),
      search: t.arg.string({ description: 'Part of a handle, name or symbol.' }),
    },
    async resolve(_root, { search, ...page }, context, info) {
      const part = { contains: search?.trim().replace(/[\\%_]/g, '\\$&') ?? '', mode: 'insensitive' } as const
      const where = { OR: [{ handle: part }, { name: part }, { variableSymbol: part }] }
      const found = await readPage(
        page,
        (after, take) =>
          context.db.registrar.findMany({
            ...nodesQuery(context, info),
            where: { ...where, handle: { gt: after ?? '' } },
            orderBy: { handle: 'asc' },
            take,
          }),
        ({ handle }) => handle,
      )
      return { ...found, count: () => context.db.registrar.count({ where }) }
    },
  }),
}))
