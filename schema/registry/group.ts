import { createGroup, deleteGroup, updateGroup } from '../../server/registry/groups.ts'
import { current } from '../../server/registry/period.ts'
import { builder, PUBLIC } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

builder.prismaObject('GroupMember', {
  description: "A registrar's time in a group.",
  authScopes: { grant: 'read registry.groups' },
  fields: (t) => ({
    registrar: t.relation('registrar', { description: 'The member.' }),
    validFrom: t.expose('validFrom', { type: 'Date', description: 'The first day.' }),
    validUntil: t.expose('validUntil', {
      type: 'Date',
      nullable: true,
      description: 'The last day, if one is set.',
    }),
  }),
})

const GroupType = builder.prismaObject('RegistrarGroup', {
  description: 'A named set of registrars, such as `retail`.',
  fields: (t) => ({
    name: t.exposeString('name', { authScopes: PUBLIC, description: 'In lower case.' }),
    members: t.relation('members', {
      authScopes: { grant: 'read registry.groups' },
      description: 'Past, present and future.',
      query: { orderBy: [{ registrar: { handle: 'asc' } }, { validFrom: 'asc' }] },
    }),
  }),
})

builder.prismaObjectField('Registrar', 'groups', (t) =>
  t.field({
    type: [GroupType],
    description: 'The groups it is in today.',
    authScopes: PUBLIC,
    select: () => ({
      groups: { where: current(), select: { group: true }, orderBy: { group: { name: 'asc' } } },
    }),
    resolve: ({ groups }) => [...new Map(groups.map(({ group }) => [group.id, group])).values()],
  }),
)

builder.queryField('registrarGroups', (t) =>
  t.prismaField({
    type: [GroupType],
    description: 'All groups of registrars, by name.',
    authScopes: PUBLIC,
    resolve: (query, _root, _args, { db }) =>
      db.registrarGroup.findMany({ ...query, orderBy: { name: 'asc' } }),
  }),
)

const MemberInput = builder.inputType('GroupMemberInput', {
  description: "A registrar's time in a group.",
  fields: (t) => ({
    registrar: t.string({ required: true, description: 'Its handle.' }),
    validFrom: t.field({ type: 'Date', required: true, description: 'The first day.' }),
    validUntil: t.field({ type: 'Date', description: 'The last day.' }),
  }),
})

defineMutation('createRegistrarGroup', {
  description: 'Adds a group of registrars.',
  input: (t) => ({
    name: t.string({ required: true, description: 'Its unique name.' }),
    members: t.field({ type: [MemberInput], description: 'Who is in it, and when.' }),
  }),
  perform: createGroup,
  payload: (t) => ({
    group: t.expose('result', { type: GroupType, nullable: true, description: 'The new group.' }),
  }),
})

defineMutation('updateRegistrarGroup', {
  description: 'Renames a group, or changes who is in it.',
  input: (t) => ({
    name: t.string({ required: true, description: 'Its name now.' }),
    newName: t.string({ description: 'Its name from now on.' }),
    members: t.field({ type: [MemberInput], description: 'Replaces all memberships, past ones too.' }),
  }),
  perform: updateGroup,
  payload: (t) => ({
    group: t.expose('result', { type: GroupType, nullable: true, description: 'The group.' }),
  }),
})

defineMutation('deleteRegistrarGroup', {
  description: 'Deletes a group with its memberships.',
  input: (t) => ({ name: t.string({ required: true, description: 'Its name.' }) }),
  perform: deleteGroup,
})
