import { KINDS, OBJECT_TYPES } from '../../server/registry/objects/kinds.ts'
import { findObject, viewObjects } from '../../server/whois/find.ts'
import { lookUp, type Lookup, type Miss } from '../../server/whois/lookup.ts'
import { countDomains, searchObjects } from '../../server/whois/search.ts'
import { builder, LOOKUP, PUBLIC } from '../builder.ts'
import { connectionOf, pageArguments, readPage } from '../connection.ts'
import { RegistrarType } from '../registry/registrar.ts'
import { ContactType } from './contact.ts'
import { DomainType } from './domain.ts'
import { KeysetType, NssetType } from './sets.ts'

export const VIEW_TYPES = { domain: DomainType, contact: ContactType, nsset: NssetType, keyset: KeysetType }

export const MatchType = builder.unionType('WhoisMatch', {
  description: 'Something that a lookup found.',
  types: [DomainType, ContactType, NssetType, KeysetType, RegistrarType],
  resolveType: (match) =>
    'type' in match && match.type in VIEW_TYPES ? VIEW_TYPES[match.type] : RegistrarType,
})

const MissCode = builder.enumType('WhoisErrorCode', {
  description: 'Why a lookup found nothing.',
  values: {
    INVALID_HANDLE: { description: 'Empty, too long or malformed.' },
    UNMANAGED_ZONE: { description: 'A domain name outside our zones.' },
    TOO_MANY_LABELS: { description: 'Deeper than its zone allows.' },
    OBJECT_NOT_FOUND: { description: 'Well formed, and absent.' },
  },
})

const MissType = builder.objectRef<Miss>('WhoisError').implement({
  description: 'Why a lookup found nothing, and what to try next.',
  authScopes: PUBLIC,
  fields: (t) => ({
    code: t.expose('code', { type: MissCode, description: 'The cause.' }),
    message: t.exposeString('message', { description: 'The cause, in English.' }),
    managedZones: t.exposeStringList('managedZones', {
      nullable: true,
      description: 'With `UNMANAGED_ZONE`.',
    }),
    registrableName: t.exposeString('registrableName', {
      nullable: true,
      description: 'With `TOO_MANY_LABELS`.',
    }),
    freeName: t.exposeString('freeName', {
      nullable: true,
      description: 'With `OBJECT_NOT_FOUND`, if it is a name that can be registered.',
    }),
  }),
})

const LookupType = builder.objectRef<Lookup>('WhoisResult').implement({
  description: 'The matches of a lookup, or why there are none.',
  authScopes: PUBLIC,
  fields: (t) => ({
    matches: t.field({
      type: [MatchType],
      description: 'At most one of each type.',
      resolve: ({ matches }) => matches,
    }),
    error: t.expose('error', { type: MissType, nullable: true, description: 'Null when something matches.' }),
  }),
})

builder.queryField('whois', (t) =>
  t.field({
    type: LookupType,
    description: 'Finds whatever goes by a name or handle.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: {
      query: t.arg.string({
        required: true,
        description: 'A handle, or a domain name in any spelling or a URL.',
      }),
    },
    async resolve(_root, { query }, context) {
      await context.peer?.countLookup()
      return lookUp(context, query)
    },
  }),
)

for (const type of OBJECT_TYPES) {
  const { key } = KINDS[type]
  builder.queryField(type, (t) =>
    t.field({
      type: VIEW_TYPES[type],
      nullable: true,
      description: `One ${type}.`,
      authScopes: PUBLIC,
      extensions: LOOKUP,
      args: { [key]: t.arg.string({ required: true, description: 'In any case.' }) },
      async resolve(_root, args, context) {
        await context.peer?.countLookup()
        return findObject(context, type, args[key] ?? '')
      },
    }),
  )
}

const DomainFilter = builder.inputType('DomainFilter', {
  description: 'What domains must have, all of it.',
  fields: (t) => ({
    name: t.string({ description: 'In ASCII; `*` stands for any characters.' }),
    registrar: t.string({ description: "The sponsor's handle." }),
    registrant: t.string({ description: "The holder's handle." }),
    admin: t.string({ description: "An administrative contact's handle." }),
    nsset: t.string({ description: "The nsset's handle." }),
    keyset: t.string({ description: "The keyset's handle." }),
    nameServer: t.string({ description: 'The name of a name server.' }),
  }),
})

const DomainConnection = connectionOf(DomainType)

builder.queryField('domains', (t) =>
  t.field({
    type: DomainConnection,
    description:
      'Domains by name. Needs the grant to read `registry.search`, unless the operator has opened searches.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: { ...pageArguments(t.arg), filter: t.arg({ type: DomainFilter, description: 'Which ones.' }) },
    async resolve(_root, { filter, ...page }, context) {
      await context.peer?.countLookup()
      const found = await readPage(
        page,
        async (after, limit) =>
          viewObjects(
            context,
            'domain',
            await searchObjects(context, 'domain', filter ?? {}, { after, limit }),
          ),
        ({ handle }) => handle,
      )
      return { ...found, count: (upTo: number | null) => countDomains(context, filter ?? {}, upTo) }
    },
  }),
)
