import { can } from '../../access/viewer.ts'
import { Prisma, type Zone } from '../../platform/database.ts'
import { unicodeName, zoneName } from '../../registry/names.ts'
import { createZone, deleteZone, updateZone } from '../../registry/zones.ts'
import type { Entity, Field, Words } from '../definition.ts'
import { hasWords } from '../fields.ts'

const PATH = 'registry.zones'

const normalise = (id: string): string | null => zoneName.safeParse(id).data ?? null

const number = (name: string, initial: number, label: Words, help: Words): Field<Zone> => ({
  name,
  label,
  help,
  initial,
  type: 'number',
  required: true,
  isPublic: true,
})

export const zone: Entity<Zone> = {
  label: ['Zone', 'Zóna'],
  plural: ['Zones', 'Zóny'],
  table: 'zones',
  fields: [
    { name: 'name', label: ['Name', 'Jméno'], required: true, isPublic: true, input: 'newName' },
    number(
      'labels',
      1,
      ['Labels', 'Počet úrovní'],
      ['How many a name may have below the zone.', 'Kolik jich smí mít jméno pod zónou.'],
    ),
    number(
      'outzoneDays',
      30,
      ['Days until removal', 'Dnů do vyřazení'],
      [
        'After expiry, a domain stays in the zone this long.',
        'Tak dlouho zůstává doména po vypršení v zóně.',
      ],
    ),
    number(
      'deleteDays',
      61,
      ['Days until deletion', 'Dnů do zrušení'],
      [
        'After expiry, it becomes a delete candidate this late.',
        'Tak dlouho po vypršení je doména určena ke zrušení.',
      ],
    ),
  ],
  normalise,
  load: async ({ db }, ids) =>
    (await db.zone.findMany({ where: { name: { in: [...ids] } } })).map((row) => ({
      id: row.name,
      title: unicodeName(row.name),
      rowId: row.id,
      paths: [PATH],
      row,
    })),
  listing: {
    alias: 'zone',
    id: 'zone.name',
    isOpen: () => true,
    exact: (text) => Prisma.sql`name = ${normalise(text)}`,
    loose: (text) => hasWords('name', text),
    sorts: { name: 'zone.name' },
    columns: ['name', 'labels', 'outzoneDays', 'deleteDays'],
  },
  related: [{ type: 'domain', filter: 'zone' }],

  mayCreate: ({ viewer }) => can(viewer, 'create', PATH),
  create: async (call, { newName, ...rules }) => (await createZone(call, { ...rules, name: newName })).name,
  update: async (call, { id }, input) => (await updateZone(call, { ...input, name: id })).name,
  remove: (call, { id }) => deleteZone(call, { name: id }),
}
