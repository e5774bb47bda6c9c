import { inviteUser, updateUser } from '../../access/users.ts'
import { can } from '../../access/viewer.ts'
import { Prisma, type User } from '../../platform/database.ts'
import type { Entity, EntityCall } from '../definition.ts'
import { byNumericIds, checkbox, flagsOf, hasWords, numericId } from '../fields.ts'

const PATH = 'admin.users'

const isOpen = ({ viewer }: EntityCall): boolean => can(viewer, 'read', PATH)

export const user: Entity<User> = {
  label: ['User', 'Uživatel'],
  plural: ['Users', 'Uživatelé'],
  table: 'users',
  fields: [
    { name: 'name', label: ['Name', 'Jméno'], required: true },
    {
      name: 'email',
      label: ['E-mail', 'E-mail'],
      help: [
        'A new user gets a link there to set a password.',
        'Nový uživatel na něj dostane odkaz k nastavení hesla.',
      ],
      type: 'email',
      required: true,
      edit: 'once',
    },
    {
      name: 'roles',
      label: ['Staff roles', 'Role'],
      type: 'flags',
      flags: flagsOf({
        viewer: ['Viewer', 'Čtenář'],
        accountant: ['Accountant', 'Účetní'],
        support: ['Support', 'Podpora'],
        admin: ['Administrator', 'Správce'],
      }),
    },
    {
      ...checkbox<User>(
        'disabled',
        ['Disabled', 'Zablokován'],
        ['Shut out, keys included', 'Bez přístupu, včetně klíčů'],
      ),
      edit: 'later',
    },
    {
      ...checkbox<User>('totpEnabled', ['One-time codes', 'Jednorázové kódy'], ['On', 'Zapnuty']),
      edit: 'never',
    },
    { name: 'createdAt', label: ['Created', 'Založen'], type: 'date', edit: 'never', trail: false },
  ],
  normalise: numericId,
  async load(call, ids) {
    const rows = isOpen(call)
      ? await call.db.user.findMany({ where: { ...byNumericIds(ids), kind: { not: 'SYSTEM' } } })
      : []
    return rows.map((row) => ({
      id: String(row.id),
      title: row.name,
      detail: row.email,
      rowId: row.id,
      paths: [PATH],
      row,
    }))
  },
  listing: {
    alias: 'account',
    id: 'account.id::text',
    isOpen,
    visible: () =>
      Prisma.sql`kind <> 'SYSTEM' AND id NOT IN (SELECT user_id FROM api_keys WHERE organization_id IS NOT NULL)`,
    exact: (text) => Prisma.sql`email = ${text.toLowerCase()}`,
    loose: (text) => hasWords(`fold(concat_ws(' ', name, email))`, text),
    filters: [
      {
        name: 'organization',
        label: ['Member of', 'Člen organizace'],
        type: 'entity_link',
        entity: 'organization',
        where: (id) =>
          Prisma.sql`id IN (SELECT user_id FROM memberships WHERE organization_id = ${Number(numericId(id))})`,
      },
    ],
    sorts: { name: 'fold(name)', email: 'email' },
    columns: ['name', 'email', 'roles', 'disabled', 'totpEnabled'],
  },

  mayCreate: ({ viewer }) => can(viewer, 'create', PATH),
  create: async (call, input) => String((await inviteUser(call, input)).id),
  update: async (call, { id }, input) => String((await updateUser(call, { ...input, id })).id),
}
