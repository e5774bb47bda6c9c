import { can } from '../../access/viewer.ts'
import { createOrganization, deleteOrganization, updateOrganization } from '../../directory/organizations.ts'
import type { Organization } from '../../platform/database.ts'
import type { Entity } from '../definition.ts'
import {
  addressFields,
  byNumericIds,
  hasWords,
  isNamed,
  numericId,
  placeFilters,
  section,
} from '../fields.ts'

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
  load: async ({ db }, ids) =>
    (await db.organization.findMany({ where: byNumericIds(ids) })).map((row) => ({
      id: String(row.id),
      title: row.name,
      detail: row.city,
      rowId: row.id,
      paths: [`org.${row.id}`],
      row,
    })),
  listing: {
    alias: 'organization',
    id: 'organization.id::text',
    isOpen: () => true,
    exact: (text) => isNamed('name', text),
    loose: (text) => hasWords(`fold(concat_ws(' ', name, other_names))`, text),
    filters: placeFilters('organization'),
    sorts: { name: 'fold(name)', city: 'fold(city)', country: 'country' },
    columns: ['name', 'website', 'city', 'country'],
  },
  related: [{ type: 'registrar', filter: 'owner' }],

  mayCreate: ({ viewer }) => can(viewer, 'create', 'org'),
  create: async (call, input) => String((await createOrganization(call, input)).id),
  update: async (call, { id }, input) => String((await updateOrganization(call, { ...input, id })).id),
  remove: (call, { id }) => deleteOrganization(call, { id }),
}
