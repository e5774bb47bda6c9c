import type { InputFieldMap } from '@pothos/core'
import {
  createOrganization,
  deleteOrganization,
  restoreOrganization,
  updateOrganization,
} from '../../server/directory/organizations.ts'
import { byId, parseInput } from '../../server/platform/input.ts'
import { builder, PUBLIC, type InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { AddressInput, AddressType } from '../registry/address.ts'

export const OrganizationType = builder.prismaObject('Organization', {
  description: 'A body that owns records, and whose members may act on them.',
  fields: (t) => ({
    id: t.exposeID('id', { authScopes: PUBLIC, description: 'It stands in the paths of grants.' }),
    name: t.exposeString('name', { authScopes: PUBLIC, description: 'Unique.' }),
    otherNames: t.exposeString('otherNames', {
      authScopes: PUBLIC,
      nullable: true,
      description: 'What else it is known as.',
    }),
    website: t.exposeString('website', { authScopes: PUBLIC, nullable: true, description: 'A web address.' }),
    notes: t.exposeString('notes', {
      authScopes: PUBLIC,
      nullable: true,
      description: 'Markdown, as it was typed.',
    }),
    address: t.field({
      type: AddressType,
      authScopes: PUBLIC,
      description: 'Its seat.',
      resolve: (organization) => organization,
    }),
    registrars: t.relation('registrars', {
      authScopes: ({ id }) => ({ grant: `read org.${id}.members` }),
      description: 'All that it owns, for its members. Others use `entities`.',
      query: { orderBy: { handle: 'asc' } },
    }),
  }),
})

builder.prismaObjectField('Registrar', 'owner', (t) =>
  t.relation('owner', {
    nullable: true,
    authScopes: PUBLIC,
    description: 'The organisation whose people act for it.',
  }),
)

builder.queryField('organization', (t) =>
  t.prismaField({
    type: OrganizationType,
    nullable: true,
    description: 'One organisation.',
    authScopes: PUBLIC,
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    async resolve(query, _root, args, { db, peer }) {
      const asked = { ...query, where: { ...parseInput(byId, args), deletedAt: null } }
      await peer?.countLookup()
      return db.organization.findUnique(asked)
    },
  }),
)

const idField = (t: InputBuilder): InputFieldMap => ({
  id: t.id({ required: true, description: "The organisation's id." }),
})

for (const [name, description, perform] of [
  ['createOrganization', 'Adds an organisation.', createOrganization],
  [
    'updateOrganization',
    'Changes an organisation. A field left out stays as it is, and null clears it.',
    updateOrganization,
  ],
] as const) {
  const isNew = perform === createOrganization
  defineMutation(name, {
    description,
    input: (t): InputFieldMap => ({
      ...(!isNew && idField(t)),
      name: t.string({ required: isNew, description: 'Unique.' }),
      otherNames: t.string({ description: 'What else it is known as.' }),
      website: t.string({ description: 'A web address.' }),
      address: t.field({ type: AddressInput, description: 'Its seat.' }),
      notes: t.string({ description: 'Markdown, which anyone can read.' }),
    }),
    perform,
    payload: (t) => ({
      organization: t.expose('result', {
        type: OrganizationType,
        nullable: true,
        description: 'As it is now.',
      }),
    }),
  })
}

defineMutation('deleteOrganization', {
  description: 'Deletes an organisation that owns nothing. Its memberships and keys stop working.',
  input: idField,
  perform: deleteOrganization,
})

defineMutation('restoreOrganization', {
  description: 'Brings back a deleted organisation.',
  input: idField,
  perform: restoreOrganization,
})
