import type { InputFieldMap } from '@pothos/core'
import { unicodeName } from '../../server/registry/names.ts'
import { createZone, deleteZone, updateZone } from '../../server/registry/zones.ts'
import { builder, PUBLIC, type InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

const LABELS = 'How many labels a name may have below it. At first 1.'
const OUTZONE_DAYS = 'How many days after expiring a domain leaves the zone. At first 30.'
const DELETE_DAYS = 'How many days after expiring a domain is a delete candidate. At first 61.'

export const ZoneType = builder.prismaObject('Zone', {
  description: 'A zone that the registry manages.',
  authScopes: PUBLIC,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'It also stands in invoice numbers.' }),
    name: t.exposeString('name', {
      description: 'In ASCII and lower case, without dots at its ends. The root is a dot.',
    }),
    unicodeName: t.string({ description: 'As people write it.', resolve: ({ name }) => unicodeName(name) }),
    labels: t.exposeInt('labels', { description: LABELS }),
    outzoneDays: t.exposeInt('outzoneDays', { description: OUTZONE_DAYS }),
    deleteDays: t.exposeInt('deleteDays', { description: DELETE_DAYS }),
  }),
})

builder.queryField('zones', (t) =>
  t.prismaField({
    type: [ZoneType],
    description: 'All zones, by name.',
    authScopes: PUBLIC,
    resolve: (query, _root, _args, { db }) => db.zone.findMany({ ...query, orderBy: { name: 'asc' } }),
  }),
)

const ruleFields = (t: InputBuilder): InputFieldMap => ({
  labels: t.int({ description: LABELS }),
  outzoneDays: t.int({ description: OUTZONE_DAYS }),
  deleteDays: t.int({ description: DELETE_DAYS }),
})

defineMutation('createZone', {
  description: 'Adds a zone.',
  input: (t) => ({ name: t.string({ required: true, description: 'Such as `example`.' }), ...ruleFields(t) }),
  perform: createZone,
  payload: (t) => ({
    zone: t.expose('result', { type: ZoneType, nullable: true, description: 'The new zone.' }),
  }),
})

defineMutation('updateZone', {
  description: 'Changes the rules of a zone, or renames one that has no domains.',
  input: (t) => ({
    name: t.string({ required: true, description: 'Its name now.' }),
    newName: t.string({ description: 'Its name from now on.' }),
    ...ruleFields(t),
  }),
  perform: updateZone,
  payload: (t) => ({
    zone: t.expose('result', { type: ZoneType, nullable: true, description: 'The zone.' }),
  }),
})

defineMutation('deleteZone', {
  description: 'Deletes a zone that nothing uses.',
  input: (t) => ({ name: t.string({ required: true, description: 'Its name.' }) }),
  perform: deleteZone,
})
