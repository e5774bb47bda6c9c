import { can } from '../../server/access/viewer.ts'
import { registrarPaths, type Owned } from '../../server/registry/ownership.ts'
import { listRegistrars } from '../../server/registry/public-registrars.ts'
import { registrarsMatching } from '../../server/registry/registrars.ts'
import { storedKey } from '../../server/whois/find.ts'
import { builder, LOOKUP, type Context, PUBLIC } from '../builder.ts'
import { connectionOf, nodesQuery, pageArguments, readPage } from '../connection.ts'
import { AddressType } from './address.ts'
import { ZoneType } from './zone.ts'

/** A guard for a field of a registrar, which staff and its owner's people may hold under different paths. */
export const readable =
  (pathsOf: (registrar: Owned) => string[]) =>
  (registrar: Owned, _args: object, { viewer }: Context): boolean =>
    can(viewer, 'read', pathsOf(registrar))

const READ = readable(registrarPaths)

export const RegistrarType = builder.prismaObject('Registrar', {
  description: 'A company that registers domains, and pays the registry for them.',
  // A lookup brings these along, so that naming an object's registrar costs no query.
  select: { id: true, ownerId: true, handle: true, name: true },
  fields(t) {
    const text = (
      name:
        | 'organization'
        | 'phone'
        | 'fax'
        | 'url'
        | 'companyId'
        | 'vatId'
        | 'email'
        | 'variableSymbol'
        | 'messagePattern',
      authScopes: typeof PUBLIC | typeof READ,
      description: string,
    ): ReturnType<typeof t.field> => t.exposeString(name, { nullable: true, authScopes, description })
    return {
      handle: t.string({
        authScopes: PUBLIC,
        description: 'Its unique name, in upper case.',
        resolve: ({ handle }) => handle,
      }),
      name: t.string({ authScopes: PUBLIC, description: 'What it trades as.', resolve: ({ name }) => name }),
      organization: text('organization', PUBLIC, 'Its legal name, for invoices.'),
      phone: text('phone', PUBLIC, 'Its phone number.'),
      fax: text('fax', PUBLIC, 'Its fax number.'),
      url: text('url', PUBLIC, 'Its website.'),
      address: t.field({
        type: AddressType,
        authScopes: PUBLIC,
        description: 'Its seat.',
        select: { street: true, city: true, region: true, postalCode: true, country: true },
        resolve: (registrar) => registrar,
      }),
      id: t.exposeID('id', {
        authScopes: READ,
        description: 'Its id in the change history, and in the paths of grants.',
      }),
      companyId: text('companyId', READ, 'Its number in the company register.'),
      vatId: text('vatId', READ, 'Its VAT number.'),
      email: text('email', READ, 'Its e-mail address.'),
      variableSymbol: text('variableSymbol', READ, 'What its payments are known by.'),
      messagePattern: text('messagePattern', READ, "A regular expression for its payments' messages."),
      notes: t.exposeString('notes', {
        nullable: true,
        authScopes: (registrar, _args, { viewer }) =>
          (['read', 'update'] as const).every((action) => can(viewer, action, registrarPaths(registrar))),
        description: 'Markdown, for those who may change the registrar.',
      }),
      chargeVat: t.exposeBoolean('chargeVat', {
        authScopes: READ,
        description: 'Whether its invoices carry VAT.',
      }),
      system: t.exposeBoolean('system', {
        authScopes: READ,
        description: "Whether it is the registry's own.",
      }),
      zones: t.field({
        type: [ZoneType],
        authScopes: READ,
        description: 'The zones it has access to.',
        select: { zones: { select: { zone: true }, orderBy: { zone: { name: 'asc' } } } },
        resolve: ({ zones }) => zones.map(({ zone }) => zone),
      }),
    }
  },
})

const RegistrarConnection = connectionOf(RegistrarType)

builder.queryFields((t) => ({
  registrar: t.prismaField({
    type: RegistrarType,
    nullable: true,
    description: 'One registrar.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: { handle: t.arg.string({ required: true, description: 'In any letter case.' }) },
    async resolve(query, _root, { handle }, { db, peer }) {
      const asked = { ...query, where: { handle: storedKey('registrar', handle) ?? '' } }
      await peer?.countLookup()
      return db.registrar.findUnique(asked)
    },
  }),
  registrarList: t.field({
    type: [RegistrarType],
    description: 'The public list: best certified first, ties in random order, and no system registrars.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: { group: t.arg.string({ description: 'Only those in this group today.' }) },
    async resolve(_root, { group }, { db, peer }) {
      await peer?.countLookup()
      return listRegistrars(db, group ?? null)
    },
  }),
  registrars: t.field({
    type: RegistrarConnection,
    description: 'All registrars by handle, for staff.',
    authScopes: { grant: 'read registry.registrars' },
    args: {
      ...pageArguments(t.arg),
      search: t.arg.string({ description: 'Part of a handle, name or symbol.' }),
    },
    async resolve(_root, { search, ...page }, context, info) {
      const where = registrarsMatching(search ?? '')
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
