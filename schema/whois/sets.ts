import type { FieldMap } from '@pothos/core'
import type { Dnskey, Host } from '../../server/registry/objects/dns.ts'
import type { KeysetView, NssetView } from '../../server/whois/disclosure.ts'
import { viewObjects } from '../../server/whois/find.ts'
import { batched } from '../batched.ts'
import { builder, PUBLIC, type SchemaTypes } from '../builder.ts'
import { ContactType } from './contact.ts'
import { handleFields } from './object.ts'

const contactNamed = batched(async (context, handles: readonly string[]) => {
  const contacts = await viewObjects(context, 'contact', handles)
  return new Map(contacts.map((contact) => [contact.handle, contact]))
})

const setFields = (
  t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, NssetView | KeysetView>,
): FieldMap => ({
  ...handleFields(t),
  techContacts: t.field({
    type: [ContactType],
    description: 'Who looks after it.',
    resolve: async ({ techContacts }, _args, context) =>
      (await Promise.all(techContacts.map((handle) => contactNamed(context, handle)))).flatMap(
        (found) => found ?? [],
      ),
  }),
})

const HostType = builder.objectRef<Host>('Host').implement({
  description: 'A name server.',
  authScopes: PUBLIC,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'In ASCII and lower case.' }),
    addresses: t.exposeStringList('addresses', { description: 'Its glue, IPv4 first.' }),
  }),
})

export const NssetType = builder.objectRef<NssetView>('Nsset').implement({
  description: 'Name servers that any number of domains may share.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...setFields(t),
    hosts: t.field({ type: [HostType], description: 'By name.', resolve: ({ hosts }) => hosts }),
  }),
})

const DnskeyType = builder.objectRef<Dnskey>('Dnskey').implement({
  description: 'A public key, as in a DNSKEY record.',
  authScopes: PUBLIC,
  fields: (t) => ({
    flags: t.exposeInt('flags', { description: '257 marks a key-signing key.' }),
    protocol: t.exposeInt('protocol', { description: 'Always 3.' }),
    algorithm: t.exposeInt('algorithm', { description: "IANA's number." }),
    key: t.exposeString('key', { description: 'In Base64.' }),
  }),
})

export const KeysetType = builder.objectRef<KeysetView>('Keyset').implement({
  description: 'DNSSEC keys that any number of domains may share.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...setFields(t),
    dnskeys: t.field({ type: [DnskeyType], description: 'Its keys.', resolve: ({ dnskeys }) => dnskeys }),
  }),
})
