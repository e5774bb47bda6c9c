import { findEntity } from '../../server/entities/entities.ts'
import { type Edit, restoreEntity, saveEntity } from '../../server/entities/save.ts'
import { Upload } from '../../server/http/uploads.ts'
import { firstBytes } from '../../server/platform/source-file.ts'
import { LARGEST_EVALUATION } from '../../server/registry/certifications.ts'
import { builder, type InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { EntityRef } from './entity.ts'
import { EntityTypeType } from './field.ts'

const VERSION = 'As it was read. If the record has changed since, the answer is `CONFLICT`.'

const editFields = (t: InputBuilder) => ({
  type: t.field({ type: EntityTypeType, required: true, description: 'What the record is.' }),
  id: t.id({ description: 'Left out, a record is created.' }),
  version: t.string({ description: VERSION }),
  values: t.field({ type: 'JSON', description: 'The fields to set, by name. The rest stay as they are.' }),
})

const GroupInput = builder.inputType('EntityGroupInput', {
  description: "An edit of a group's target.",
  fields: (t) => ({ ...editFields(t), delete: t.boolean({ description: 'Deletes it instead.' }) }),
})

async function withFilesRead<Given extends Edit>(edit: Given): Promise<Given> {
  if (typeof edit.values !== 'object' || !edit.values) return edit
  const values: Record<string, unknown> = { ...edit.values }
  for (const [name, value] of Object.entries(values))
    if (value instanceof Upload) values[name] = await firstBytes(value.file, LARGEST_EVALUATION + 1)
  return { ...edit, values }
}

defineMutation('saveEntity', {
  description:
    "Creates or changes a record and its groups in one transaction. An error's `field` is a field's name, or `groups.0.name` for one in a group.",
  input: (t) => ({
    ...editFields(t),
    groups: t.field({ type: [GroupInput], description: 'Those that changed.' }),
  }),
  async perform(context, input) {
    // Even a refusal tells whether the record exists.
    await context.peer?.countLookup()
    const groups = await Promise.all((input.groups ?? []).map(withFilesRead))
    return findEntity(
      context,
      input.type,
      await saveEntity(context, { ...(await withFilesRead(input)), groups }),
    )
  },
  payload: (t) => ({
    entity: t.expose('result', { type: EntityRef, nullable: true, description: 'As it is now.' }),
  }),
})

defineMutation('deleteEntity', {
  description: 'Deletes a record, unless it is in use.',
  input: (t) => ({
    type: t.field({ type: EntityTypeType, required: true, description: 'What the record is.' }),
    id: t.id({ required: true, description: 'Which one.' }),
    version: t.string({ required: true, description: VERSION }),
  }),
  async perform(context, input) {
    await context.peer?.countLookup()
    return saveEntity(context, { ...input, delete: true })
  },
})

defineMutation('restoreEntity', {
  description: 'Brings back a deleted record of the directory.',
  input: (t) => ({
    type: t.field({ type: EntityTypeType, required: true, description: 'What the record is.' }),
    id: t.id({ required: true, description: 'Which one.' }),
  }),
  async perform(context, { type, id }) {
    await context.peer?.countLookup()
    return findEntity(context, type, await restoreEntity(context, type, id))
  },
  payload: (t) => ({
    entity: t.expose('result', { type: EntityRef, nullable: true, description: 'As it is now.' }),
  }),
})
