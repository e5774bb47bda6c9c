import type { InputFieldMap } from '@pothos/core'
import { createRegistrar, deleteRegistrar, updateRegistrar } from '../../server/registry/registrars.ts'
import type { InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { AddressInput } from './address.ts'
import { RegistrarType } from './registrar.ts'

const registrarFields = (t: InputBuilder, isNew: boolean): InputFieldMap => ({
  handle: t.string({ required: true, description: 'Its unique name, which cannot change.' }),
  name: t.string({ required: isNew, description: 'What it trades as.' }),
  organization: t.string({ description: 'Its legal name, for invoices.' }),
  companyId: t.string({ description: 'Its number in the company register.' }),
  vatId: t.string({ description: 'Its VAT number.' }),
  email: t.string({ description: 'Its e-mail address.' }),
  phone: t.string({ description: 'Its phone number.' }),
  fax: t.string({ description: 'Its fax number.' }),
  url: t.string({ description: 'Its website.' }),
  address: t.field({ type: AddressInput, description: 'Its seat.' }),
  variableSymbol: t.string({ description: 'Up to ten digits, unique among registrars.' }),
  messagePattern: t.string({ description: "An RE2 expression for its payments' messages; case is ignored." }),
  chargeVat: t.boolean({ description: 'Whether its invoices carry VAT. At first they do.' }),
  system: t.boolean({ description: "Whether it is the registry's own, and left out of the public list." }),
  ownerId: t.id({ description: 'The organisation that owns it.' }),
  notes: t.string({ description: 'Markdown, for those who may change it.' }),
  zones: t.stringList({ description: 'All the zones it has access to.' }),
})

defineMutation('createRegistrar', {
  description: 'Adds a registrar.',
  input: (t) => registrarFields(t, true),
  perform: createRegistrar,
  payload: (t) => ({
    registrar: t.expose('result', { type: RegistrarType, nullable: true, description: 'The new registrar.' }),
  }),
})

defineMutation('updateRegistrar', {
  description: 'Changes a registrar. A field left out stays as it is, and null clears it.',
  input: (t) => registrarFields(t, false),
  perform: updateRegistrar,
  payload: (t) => ({
    registrar: t.expose('result', { type: RegistrarType, nullable: true, description: 'The registrar.' }),
  }),
})

defineMutation('deleteRegistrar', {
  description: 'Deletes a registrar that has no objects and no invoices.',
  input: (t) => ({ handle: t.string({ required: true, description: 'Its handle.' }) }),
  perform: deleteRegistrar,
})
