import type { FieldMap } from '@pothos/core'
import { inviteUser, updateUser } from '../../server/access/users.ts'
import { Role, type User } from '../../server/platform/database.ts'
import { byId, parseInput } from '../../server/platform/input.ts'
import { builder, PUBLIC, type SchemaTypes, SIGNED_IN } from '../builder.ts'
import { languageInputField } from '../language.ts'
import { defineMutation, type Payload } from '../mutation.ts'
import { GrantInput, grantsAsRead, GrantType } from './grant.ts'
import { KeyType } from './key.ts'

const READ = { grant: 'read admin.users' } as const

const RoleType = builder.enumType('Role', {
  description: 'A fixed set of grants for staff.',
  values: {
    VIEWER: { value: Role.viewer, description: 'Reads everything but history.' },
    ACCOUNTANT: {
      value: Role.accountant,
      description: 'Works with payments, billing, registrars and schedules.',
    },
    SUPPORT: { value: Role.support, description: 'Maintains the registry, and reads payments and billing.' },
    ADMIN: { value: Role.admin, description: 'Does everything.' },
  },
})

export const UserType = builder.prismaObject('User', {
  description: 'A person, a service with an API key, or regdesk itself.',
  authScopes: SIGNED_IN,
  select: { id: true },
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Stable for the life of the user.' }),
    name: t.exposeString('name', { description: 'What they are known by.' }),
    roles: t.field({
      type: [RoleType],
      description: 'Their staff roles.',
      select: { roles: true },
      resolve: ({ roles }) => roles,
    }),
    email: t.exposeString('email', { authScopes: READ, nullable: true, description: 'Null for a service.' }),
    disabled: t.exposeBoolean('disabled', {
      authScopes: READ,
      description: 'Whether they and their keys are shut out.',
    }),
    hasCodes: t.exposeBoolean('totpEnabled', {
      authScopes: READ,
      description: 'Whether signing in takes a one-time code.',
    }),
    grants: t.field({
      type: [GrantType],
      authScopes: READ,
      description: 'Their own, beside those of roles and memberships.',
      select: { grants: { orderBy: { path: 'asc' } } },
      resolve: ({ grants }) => grants,
    }),
    keys: t.field({
      type: [KeyType],
      authScopes: { grant: 'read admin.keys' },
      description: 'Their API keys, newest first.',
      select: { apiKeys: { orderBy: { id: 'desc' } } },
      resolve: ({ apiKeys }) => apiKeys,
    }),
  }),
})

builder.queryFields((t) => ({
  me: t.prismaField({
    type: UserType,
    nullable: true,
    description: 'Who is asking; null for a guest.',
    authScopes: PUBLIC,
    resolve: (query, _root, _args, { db, viewer }) =>
      db.user.findUnique({ ...query, where: { id: viewer.userId ?? 0 } }),
  }),
  user: t.prismaField({
    type: UserType,
    nullable: true,
    description: 'One user. `entities` lists them.',
    authScopes: READ,
    args: { id: t.arg.id({ required: true, description: 'Their id.' }) },
    resolve: (query, _root, args, { db }) => db.user.findUnique({ ...query, where: parseInput(byId, args) }),
  }),
}))

const payload = (t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Payload<User>>): FieldMap => ({
  user: t.expose('result', { type: UserType, nullable: true, description: 'As they are now.' }),
})

defineMutation('createUser', {
  description: 'Adds a person, and mails them a link to set their password.',
  input: (t) => ({
    email: t.string({ required: true, description: 'What they sign in with.' }),
    name: t.string({ description: 'By default, the address.' }),
    roles: t.field({ type: [RoleType], required: true, defaultValue: [], description: 'Their staff roles.' }),
    language: languageInputField(t, 'Of their mail.'),
  }),
  perform: inviteUser,
  payload,
})

defineMutation('updateUser', {
  description: 'Changes a user. The viewer must hold all that the user holds, before and after.',
  input: (t) => ({
    id: t.id({ required: true, description: "The user's id." }),
    name: t.string({ description: 'What they are known by.' }),
    roles: t.field({ type: [RoleType], description: 'All their staff roles.' }),
    grants: t.field({ type: [GrantInput], description: 'All their own grants.' }),
    ...grantsAsRead(t),
    disabled: t.boolean({ description: 'Shuts them and their keys out.' }),
    stopCodes: t.boolean({ description: 'Turns their one-time codes off, for a lost authenticator.' }),
  }),
  perform: updateUser,
  payload,
})
