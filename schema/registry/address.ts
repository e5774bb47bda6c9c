import type { Address } from '../../server/registry/objects/records.ts'
import { builder, PUBLIC } from '../builder.ts'

export const AddressType = builder.objectRef<Address>('Address').implement({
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

export const AddressInput = builder.inputType('AddressInput', {
  description: 'A postal address. What is left out stays as it is.',
  fields: (t) => ({
    street: t.stringList({ description: 'Up to three lines.' }),
    city: t.string({ description: 'The town or city.' }),
    region: t.string({ description: 'The state or province.' }),
    postalCode: t.string({ description: 'The postal code.' }),
    country: t.string({ description: 'An ISO 3166 code of two letters.' }),
  }),
})
