import type { InputFieldMap } from '@pothos/core'
import type { ObjectType } from '../../server/registry/objects/kinds.ts'
import { builder, type InputBuilder } from '../builder.ts'
import { ContactFieldType, IdentificationKind } from '../whois/contact.ts'
import { AddressInput } from './address.ts'

const IdentificationInput = builder.inputType('IdentificationInput', {
  description: 'What tells a contact from namesakes.',
  fields: (t) => ({
    type: t.field({ type: IdentificationKind, required: true, description: 'What the value is.' }),
    value: t.string({ required: true, description: 'A number, or a date such as `1980-01-31`.' }),
  }),
})

const HostInput = builder.inputType('HostInput', {
  description: 'A name server.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Its full name.' }),
    addresses: t.stringList({ description: 'Its glue: public IPv4 and IPv6 addresses.' }),
  }),
})

const DnskeyInput = builder.inputType('DnskeyInput', {
  description: 'A public key, as in a DNSKEY record.',
  fields: (t) => ({
    flags: t.int({ required: true, description: 'Usually 257.' }),
    protocol: t.int({ required: true, description: 'Always 3.' }),
    algorithm: t.int({ required: true, description: "IANA's number." }),
    key: t.string({ required: true, description: 'In Base64.' }),
  }),
})

const DsInput = builder.inputType('DsRecordInput', {
  description: 'The digest of a key, as in a DS record.',
  fields: (t) => ({
    keyTag: t.int({ required: true, description: 'The tag of the key.' }),
    algorithm: t.int({ required: true, description: "IANA's number." }),
    digestType: t.int({ required: true, description: "IANA's number." }),
    digest: t.string({ required: true, description: 'In hexadecimal.' }),
  }),
})

export const keyInput = (t: InputBuilder, type: ObjectType): InputFieldMap =>
  type === 'domain'
    ? { name: t.string({ required: true, description: "The domain's name, in Unicode or ASCII." }) }
    : { handle: t.string({ required: true, description: `The ${type}'s handle, in any case.` }) }

export const OBJECT_INPUTS: Record<ObjectType, (t: InputBuilder, isNew: boolean) => InputFieldMap> = {
  domain: (t, required) => ({
    registrant: t.string({ required, description: "The holder's handle." }),
    admins: t.stringList({ description: 'The handles of all administrative contacts.' }),
    nsset: t.string({ description: 'The handle of its name servers.' }),
    keyset: t.string({ description: 'The handle of its keys.' }),
    ds: t.field({ type: [DsInput], description: 'All its DS records.' }),
    expires: t.field({ type: 'Date', required, description: 'Changing it is a renewal.' }),
  }),
  contact: (t, required) => ({
    name: t.string({ required, description: "A person's name." }),
    organization: t.string({ description: 'The organisation that the person stands for.' }),
    address: t.field({ type: AddressInput, description: 'The postal address.' }),
    phone: t.string({ description: 'Such as `+420.555000111`.' }),
    fax: t.string({ description: 'In the form of a phone number.' }),
    email: t.string({ description: 'Where the registry writes.' }),
    notifyEmail: t.string({ description: 'Where notices of changes go.' }),
    vatId: t.string({ description: 'The VAT number.' }),
    identification: t.field({ type: IdentificationInput, description: 'What tells it from namesakes.' }),
    disclose: t.field({
      type: [ContactFieldType],
      description: 'What the public may see. Null means the defaults.',
    }),
  }),
  nsset: (t, required) => ({
    hosts: t.field({ type: [HostInput], required, description: 'All its name servers.' }),
    techContacts: t.stringList({ description: 'The handles of all technical contacts.' }),
  }),
  keyset: (t, required) => ({
    dnskeys: t.field({ type: [DnskeyInput], required, description: 'All its keys.' }),
    techContacts: t.stringList({ description: 'The handles of all technical contacts.' }),
  }),
}
