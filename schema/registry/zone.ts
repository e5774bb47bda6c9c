import { createZone, updateZone } from '../../server/registry/zones.ts'
import { builder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

export const ZoneType = builder.prismaObject('Zone', {
  description: 'A zone that the registry manages.',
  authScopes: { grant: 'read registry.zones' },
  fields: (t) => ({
    id: t.exposeID('id', { description: 'It also stands in invoice numbers.' }),
    name: t.exposeString('name', { description: 'In ASCII and lower case, without dots at its ends.' }),
  }),
})

builder.queryField('zones', (t) =>
  t.prismaField({
    type: [ZoneType],
    description: 'All zones, by name.',
    authScopes: { grant: 'read registry.zones' },
    resolve: (query, _root, _args, { db }) => db.zone.findMany({ ...query, orderBy: { name: 'asc' } }),
  }),
)

defineMutation('createZone', {
  description: 'Adds a zone.',
  input: (t) => ({ name: t.string({ required: true, description: 'Such as `example`.' }) }),
  perform: createZone,
  payload: (t) => ({
    zone: t.expose('result', { type: ZoneType, nullable: true, description: 'The new zone.' }),
  }),
})

defineMutation('updateZone', {
  description: 'Renames a zone.',
  input: (t) => ({
    name: t.string({ required: true, description: 'Its name now.' }),
    newName: t.string({ required: true, description: 'Its name from now on.' }),
  }),
  perform: updateZone,
  payload: (t) => ({
    zone: t.expose('result', { type: ZoneType, nullable: true, description: 'The zone.' }),
  }),
})
