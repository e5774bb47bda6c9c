import { columnSlot, grantedWhere } from '../../access/grant-filter.ts'
import { can } from '../../access/viewer.ts'
import {
  createOrganization,
  deleteOrganization,
  restoreOrganization,
  updateOrganization,
} from '../../directory/organizations.ts'
import { mayRestore } from '../../directory/records/access.ts'
import { and } from '../../platform/conditions.ts'
import { Prisma, type Organization } from '../../platform/database.ts'
import type { Entity } from '../definition.ts'
import {
  addressFields,
  byNumericIds,
  DELETED,
  hasWords,
  isExactly,
  numericId,
  placeFilters,
  section,
} from '../fields.ts'

const { raw } = Prisma

export const organization: Entity<Organization> = {
  label: ['Organisation', 'Organizace'],
  plural: ['Organisations', 'Organizace'],
  table: 'organizations',
  fields: [
    { name: 'name', label: ['Name', 'Název'], required: true, isPublic: true },
    { name: 'otherNames', label: ['Also known as', 'Další názvy'], isPublic: true },
    { name: 'website', label: ['Website', 'Web'], type: 'url', isPublic: true },
    ...addressFields<Organization>((row) => row, true),
    section('about', ['About', 'O organizaci']),
    {
      name: 'notes',
      label: ['Notes', 'Poznámky'],
      help: ['Anyone can read these.', 'Může je číst kdokoli.'],
      type: 'markdown',
      isPublic: true,
    },
  ],
  normalise: numericId,
  load: async ({ db, viewer }, ids) =>
    (await db.organization.findMany({ where: byNumericIds(ids) }))
      .filter(({ id, deletedAt }) => !deletedAt || mayRestore(viewer, `org.${id}`))
      .map((row) => ({
        id: String(row.id),
        title: row.name,
        detail: row.city,
        rowId: row.id,
        paths: [`org.${row.id}`],
        row,
        isDeleted: row.deletedAt !== null,
      })),
  listing: {
    alias: 'organization',
    id: 'organization.id::text',
    isOpen: () => true,
    visible: ({ viewer }, filter) =>
      filter?.status
        ? and(raw('deleted_at IS NOT NULL'), grantedWhere(viewer, 'delete', 'org.#', [columnSlot('id')]))
        : raw('deleted_at IS NULL'),
    exact: isExactly,
    loose: (text) => hasWords('search', text),
    filters: [...placeFilters('organization'), DELETED],
    sorts: { name: 'search', city: 'fold(city)', country: 'country' },
    columns: ['name', 'website', 'city', 'country'],
  },
  related: [
    { type: 'registrar', filter: 'owner' },
    ...(['network', 'facility', 'exchange'] as const).map((type) => ({ type, filter: 'organization' })),
  ],

  mayCreate: ({ viewer }) => can(viewer, 'create', 'org'),
  create: async (call, input) => String((await createOrganization(call, input)).id),
  update: async (call, { id }, input) => String((await updateOrganization(call, { ...input, id })).id),
  remove: (call, { id }) => deleteOrganization(call, { id }),
  restore: (call, { id }) => restoreOrganization(call, { id }),
}
