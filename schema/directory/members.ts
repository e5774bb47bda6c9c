import type { InputFieldMap } from '@pothos/core'
import { delegable } from '../../server/access/roles.ts'
import { storedGrants } from '../../server/access/viewer.ts'
import { removeMember, updateMember } from '../../server/directory/members.ts'
import { recordsAt } from '../../server/entities/at-paths.ts'
import { AccountType } from '../access/account.ts'
import { GrantInput, grantsAsRead, GrantType } from '../access/grant.ts'
import { KeyType } from '../access/key.ts'
import { builder, type InputBuilder, SIGNED_IN } from '../builder.ts'
import { EntityRef } from '../entities/entity.ts'
import { defineMutation } from '../mutation.ts'

const MemberType = builder.prismaObject('Membership', {
  description: "A person's place in an organisation.",
  authScopes: SIGNED_IN,
  include: { user: { select: { name: true, email: true } } },
  fields: (t) => ({
    organization: t.relation('organization', { description: 'Where.' }),
    userId: t.exposeID('userId', { description: 'Who.' }),
    name: t.string({ description: 'Their name.', resolve: ({ user }) => user.name }),
    email: t.string({ nullable: true, description: 'Their address.', resolve: ({ user }) => user.email }),
    isAdmin: t.exposeBoolean('isAdmin', { description: 'An admin may do all that the organisation may.' }),
    grants: t.field({
      type: [GrantType],
      description: 'What has been delegated to them. Each replaces the usual grant of its path.',
      resolve: ({ grants }) => storedGrants(grants),
    }),
    records: t.field({
      type: [EntityRef],
      description: 'The single records that `grants` name by their `ownedPath`, if the viewer may read them.',
      resolve: ({ grants }, _args, context) =>
        recordsAt(
          context,
          storedGrants(grants).map(({ path }) => path),
        ),
    }),
  }),
})

builder.prismaObjectFields('Organization', (t) => ({
  members: t.relation('memberships', {
    description: 'By name.',
    authScopes: ({ id }) => ({ grant: `read org.${id}.members` }),
    query: { orderBy: { user: { name: 'asc' } } },
  }),
  memberDefaults: t.field({
    type: [GrantType],
    description:
      'What a member has for each type that can be delegated. To narrow a path, put the id of a registrar for its `*`, or add that of a record.',
    authScopes: ({ id }) => ({ grant: `read org.${id}.members` }),
    resolve: ({ id }) => delegable(id),
  }),
  keys: t.field({
    type: [KeyType],
    description: 'Its API keys, newest first.',
    authScopes: ({ id }) => ({ grant: `read org.${id}.keys` }),
    resolve: ({ id }, _args, { db }) =>
      db.apiKey.findMany({ where: { organizationId: id }, orderBy: { id: 'desc' } }),
  }),
}))

builder.objectField(AccountType, 'memberships', (t) =>
  t.prismaField({
    type: [MemberType],
    description: 'The organisations they are in.',
    resolve: (query, { id }, _args, { db }) =>
      db.membership.findMany({
        ...query,
        where: { userId: id, organization: { deletedAt: null } },
        orderBy: { organization: { name: 'asc' } },
      }),
  }),
)

builder.prismaObjectField('User', 'memberships', (t) =>
  t.relation('memberships', {
    description: 'The organisations they are in.',
    authScopes: { grant: 'read admin.users' },
  }),
)

export const organizationField = (t: InputBuilder): InputFieldMap => ({
  organizationId: t.id({ required: true, description: "The organisation's id." }),
})

export const memberFields = (t: InputBuilder): InputFieldMap => ({
  ...organizationField(t),
  userId: t.id({ required: true, description: "The user's id." }),
})

defineMutation('updateMember', {
  description: 'Makes a member an admin or not, or replaces what is delegated to them.',
  input: (t) => ({
    ...memberFields(t),
    ...grantsAsRead(t),
    isAdmin: t.boolean({ description: 'The last admin must stay one.' }),
    grants: t.field({
      type: [GrantInput],
      description: 'On the paths of `memberDefaults`, or narrower ones.',
    }),
  }),
  perform: updateMember,
})

defineMutation('removeMember', {
  description: 'Removes a member, or lets one leave. The last admin must stay.',
  input: memberFields,
  perform: removeMember,
})
