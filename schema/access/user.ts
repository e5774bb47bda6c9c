import { Role } from '../../server/platform/database.ts'
import { builder } from '../builder.ts'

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
  authScopes: { signedIn: true },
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
  }),
})
