import { unicodeName } from '../../server/registry/names.ts'
import type { DsRecord } from '../../server/registry/objects/dns.ts'
import type { DomainView } from '../../server/whois/disclosure.ts'
import { builder, PUBLIC } from '../builder.ts'
import { ContactType } from './contact.ts'
import { instantOf, objectFields } from './object.ts'
import { KeysetType, NssetType } from './sets.ts'

const DsType = builder.objectRef<DsRecord>('DsRecord').implement({
  description: 'The digest of a key, as in a DS record.',
  authScopes: PUBLIC,
  fields: (t) => ({
    keyTag: t.exposeInt('keyTag', { description: 'The tag of the key.' }),
    algorithm: t.exposeInt('algorithm', { description: "IANA's number." }),
    digestType: t.exposeInt('digestType', { description: "IANA's number." }),
    digest: t.exposeString('digest', { description: 'In hexadecimal, upper case.' }),
  }),
})

export const DomainType = builder.objectRef<DomainView>('Domain').implement({
  description: 'A registered name. Of a delete candidate, the public sees the name and that state only.',
  authScopes: PUBLIC,
  fields: (t) => ({
    name: t.exposeString('handle', { description: 'In ASCII and lower case.' }),
    unicodeName: t.string({
      description: 'As people write it.',
      resolve: ({ handle }) => unicodeName(handle),
    }),
    ...objectFields(t),
    isWithheld: t.exposeBoolean('isWithheld', {
      description: 'Whether its details are hidden from the public.',
    }),
    registered: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When it was registered, if known.',
      resolve: ({ created }) => instantOf(created),
    }),
    expires: t.expose('expires', {
      type: 'Date',
      nullable: true,
      description: 'The day it expires, if known.',
    }),
    registrant: t.expose('registrant', {
      type: ContactType,
      nullable: true,
      description: 'Its holder, if known.',
    }),
    admins: t.field({
      type: [ContactType],
      description: 'Who may act for the holder.',
      resolve: ({ admins }) => admins,
    }),
    nsset: t.expose('nsset', { type: NssetType, nullable: true, description: 'Its name servers.' }),
    keyset: t.expose('keyset', { type: KeysetType, nullable: true, description: 'Its DNSSEC keys.' }),
    ds: t.field({
      type: [DsType],
      description: 'DS records that were given as such.',
      resolve: ({ ds }) => ds,
    }),
  }),
})
