import type { Identification } from '../../server/registry/objects/fields.ts'
import { isVerification, type VerificationState } from '../../server/registry/objects/states.ts'
import type { ContactView } from '../../server/whois/disclosure.ts'
import { VERIFICATION_ICONS } from '../../server/whois/wording.ts'
import { builder, PUBLIC } from '../builder.ts'
import { AddressType } from '../registry/address.ts'
import { handleFields, stateFields } from './object.ts'

export const ContactFieldType = builder.enumType('ContactField', {
  description: 'A field of a contact that may be disclosed or hidden.',
  values: {
    NAME: { value: 'name', description: 'Disclosed by default.' },
    ORGANIZATION: { value: 'organization', description: 'Disclosed by default.' },
    ADDRESS: { value: 'address', description: 'Disclosed by default when there is an organisation.' },
    PHONE: { value: 'phone', description: 'Hidden by default.' },
    FAX: { value: 'fax', description: 'Hidden by default.' },
    EMAIL: { value: 'email', description: 'Hidden by default.' },
    NOTIFY_EMAIL: { value: 'notifyEmail', description: 'Hidden by default.' },
    VAT_ID: { value: 'vatId', description: 'Hidden by default.' },
    IDENTIFICATION: { value: 'identification', description: 'Hidden by default.' },
  } as const,
})

export const IdentificationKind = builder.enumType('IdentificationType', {
  description: 'What an identification is.',
  values: {
    BIRTH_DATE: { value: 'birthDate', description: 'A date such as `1980-01-31`.' },
    ID_CARD: { value: 'idCard', description: 'The number of an identity card.' },
    PASSPORT: { value: 'passport', description: 'The number of a passport.' },
    COMPANY_ID: { value: 'companyId', description: 'A number in the company register.' },
    OTHER: { value: 'other', description: 'Any other number.' },
  } as const,
})

const IdentificationType = builder.objectRef<Identification>('Identification').implement({
  description: 'What tells a contact from namesakes.',
  authScopes: PUBLIC,
  fields: (t) => ({
    type: t.expose('type', { type: IdentificationKind, description: 'What the value is.' }),
    value: t.exposeString('value', { description: 'A number or a date.' }),
  }),
})

const Icon = builder.enumType('VerificationIcon', {
  description: 'How to draw a verification.',
  values: {
    PASSED: { description: 'A tick.' },
    PENDING: { description: 'A clock.' },
    FAILED: { description: 'A cross.' },
  },
})

const Verification = builder.objectRef<VerificationState>('Verification').implement({
  description: "How far a contact's data have been checked.",
  authScopes: PUBLIC,
  fields: (t) => ({
    ...stateFields(t),
    icon: t.field({ type: Icon, description: 'Its badge.', resolve: (code) => VERIFICATION_ICONS[code] }),
  }),
})

export const ContactType = builder.objectRef<ContactView>('Contact').implement({
  description:
    'A person or organisation. A field that the viewer may not see is null. Of one that is not linked, the public sees the handle and registrar only.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...handleFields(t),
    name: t.exposeString('name', { nullable: true, description: "A person's name." }),
    organization: t.exposeString('organization', {
      nullable: true,
      description: 'Whom the person stands for.',
    }),
    address: t.expose('address', { type: AddressType, nullable: true, description: 'The postal address.' }),
    phone: t.exposeString('phone', { nullable: true, description: 'Such as `+420.555000111`.' }),
    fax: t.exposeString('fax', { nullable: true, description: 'The fax number.' }),
    email: t.exposeString('email', { nullable: true, description: 'Where the registry writes.' }),
    notifyEmail: t.exposeString('notifyEmail', {
      nullable: true,
      description: 'Where notices of changes go.',
    }),
    vatId: t.exposeString('vatId', { nullable: true, description: 'The VAT number.' }),
    identification: t.expose('identification', {
      type: IdentificationType,
      nullable: true,
      description: 'What tells it from namesakes.',
    }),
    hiddenFields: t.field({
      type: [ContactFieldType],
      description: 'What the public may not see, whether or not it has a value.',
      resolve: ({ hiddenFields }) => hiddenFields,
    }),
    verification: t.field({
      type: [Verification],
      description: 'How far its data have been checked.',
      resolve: ({ states }) => states.filter(isVerification),
    }),
  }),
})
