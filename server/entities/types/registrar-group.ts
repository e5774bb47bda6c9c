import { can } from '../../access/viewer.ts'
import { fromDateColumn, isCalendarDate, toDateColumn } from '../../platform/calendar.ts'
import type { Prisma, RegistrarGroup } from '../../platform/database.ts'
import {
  addGroupMember,
  createGroup,
  deleteGroup,
  removeGroupMember,
  updateGroup,
  updateGroupMember,
} from '../../registry/groups.ts'
import type { Entity, Input } from '../definition.ts'
import { hasWords, isNamed, PERIOD, registrarField } from '../fields.ts'

const PATH = 'registry.groups'

const WITH = { group: true, registrar: true } as const

type Member = Prisma.GroupMemberGetPayload<{ include: typeof WITH }>

export const memberId = (group: string, registrar: string, validFrom: string): string =>
  `${validFrom} ${registrar} ${group}`

const idOf = ({ group, registrar, validFrom }: Member): string =>
  memberId(group.name, registrar.handle, fromDateColumn(validFrom))

function keyOf(id: string): Input & Record<'validFrom' | 'registrar' | 'group', string> {
  const [validFrom = '', registrar = '', ...group] = id.split(' ')
  return { validFrom, registrar, group: group.join(' ') }
}

export const registrarGroup: Entity<RegistrarGroup> = {
  label: ['Registrar group', 'Skupina registrátorů'],
  plural: ['Registrar groups', 'Skupiny registrátorů'],
  table: 'registrar_groups',
  fields: [{ name: 'name', label: ['Name', 'Název'], required: true, isPublic: true, input: 'newName' }],
  normalise: (id) => id.toLowerCase(),
  load: async ({ db }, ids) =>
    (await db.registrarGroup.findMany({ where: { name: { in: [...ids] } } })).map((row) => ({
      id: row.name,
      title: row.name,
      rowId: row.id,
      paths: [PATH],
      row,
    })),
  listing: {
    alias: 'registrar_group',
    id: 'name',
    isOpen: () => true,
    exact: (text) => isNamed('name', text),
    loose: (text) => hasWords('fold(name)', text),
    sorts: { name: 'fold(name)' },
    columns: ['name'],
  },
  async groups({ db }, { id, rowId }) {
    const members = await db.groupMember.findMany({
      where: { groupId: rowId },
      include: WITH,
      orderBy: [{ registrar: { handle: 'asc' } }, { validFrom: 'asc' }],
    })
    return [
      { label: ['Members', 'Členové'], type: 'groupMember', ids: members.map(idOf), payload: { group: id } },
    ]
  },
  otherTrails: [
    {
      label: ['Member', 'Člen'],
      table: 'group_members',
      column: 'registrar_id',
      refers: ['registrars', 'handle'],
    },
    { label: PERIOD[0].label, table: 'group_members', column: 'valid_from' },
    { label: PERIOD[1].label, table: 'group_members', column: 'valid_until' },
  ],

  mayCreate: ({ viewer }) => can(viewer, 'create', PATH),
  create: async (call, { newName }) => (await createGroup(call, { name: newName })).name,
  update: async (call, { id }, input) => (await updateGroup(call, { ...input, name: id })).name,
  remove: (call, { id }) => deleteGroup(call, { name: id }),
}

/** It has no row of its own to lock, so it stands on its group's. */
export const groupMember: Entity<Member> = {
  label: ['Membership of a group', 'Členství ve skupině'],
  plural: ['Memberships of groups', 'Členství ve skupinách'],
  table: 'registrar_groups',
  fields: [
    {
      name: 'group',
      label: ['Group', 'Skupina'],
      type: 'entity_link',
      entity: 'registrarGroup',
      required: true,
      edit: 'once',
      read: ({ group }) => ({ value: group.name, label: group.name }),
    },
    { ...registrarField<Member>(), edit: 'once' },
    ...PERIOD,
  ],
  normalise: (id) => (isCalendarDate(keyOf(id).validFrom) ? id : null),
  async load({ db, viewer }, ids) {
    const keys = ids.map(keyOf).map(({ group, registrar, validFrom }) => ({
      group: { name: group },
      registrar: { handle: registrar },
      validFrom: toDateColumn(validFrom),
    }))
    const rows = can(viewer, 'read', PATH)
      ? await db.groupMember.findMany({ where: { OR: keys }, include: WITH })
      : []
    return rows.map((row) => ({
      id: idOf(row),
      title: `${row.registrar.name}, ${row.group.name}`,
      rowId: row.groupId,
      paths: [PATH],
      row,
    }))
  },

  mayCreate: ({ viewer }) => can(viewer, 'update', PATH),
  create: async (call, input) => idOf(await addGroupMember(call, input)),
  update: async (call, { id }, input) => idOf(await updateGroupMember(call, { ...input, ...keyOf(id) })),
  remove: (call, { id }) => removeGroupMember(call, keyOf(id)),
}
