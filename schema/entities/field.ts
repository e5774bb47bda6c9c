import type { FieldMap } from '@pothos/core'
import type { FieldView, ShapeView, Target } from '../../server/entities/describe.ts'
import { apiNameOf, ENTITIES, ENTITY_TYPES } from '../../server/entities/entities.ts'
import { builder, PUBLIC, type SchemaTypes } from '../builder.ts'
import { ChoiceType } from '../choice.ts'

export const EntityTypeType = builder.enumType('EntityType', {
  description: 'A type of record that the one view and editor serves.',
  values: Object.fromEntries(
    ENTITY_TYPES.map((type) => [
      apiNameOf(type),
      { value: type, description: `${ENTITIES[type].label[0]}.` },
    ]),
  ),
})

const FieldTypeType = builder.enumType('EntityFieldType', {
  description: 'How a field is shown and edited, and what its value is.',
  values: {
    string: { description: 'Text.' },
    number: { description: 'A number.' },
    url: { description: 'A web address.' },
    email: { description: 'An e-mail address.' },
    date: { description: 'A date such as `2026-01-31`.' },
    markdown: { description: 'Markdown as it was typed. Sanitise it when drawing it.' },
    file: { description: 'The path of a file. To change it, send an upload in its place, or null.' },
    flags: { description: 'The names of the `options` that are set.' },
    list: { description: 'One of the choices that its `loader` gives, or with `multiple` several.' },
    entity_link: { description: 'The id of a record of its `entityType`, or with `multiple` several.' },
    sub: { description: 'No value. It starts a section.' },
    group: { description: 'No value. Its `fields` are saved to its `target`.' },
  },
})

const TargetAction = builder.enumType('EntityTargetAction', {
  description: 'What saving a group does.',
  values: {
    CREATE: {
      value: 'create',
      description: 'Adds a record. The group is a blank form, and may be used many times.',
    },
    UPDATE: { value: 'update', description: 'Changes a record.' },
  } as const,
})

const TargetType = builder.objectRef<Target>('EntityTarget').implement({
  description: 'The record to which the fields of a group are saved.',
  authScopes: PUBLIC,
  fields: (t) => ({
    type: t.expose('type', { type: EntityTypeType, description: 'Its type.' }),
    action: t.expose('action', { type: TargetAction, description: 'Whether it exists yet.' }),
    id: t.exposeID('id', { nullable: true, description: 'Null for a new one.' }),
    version: t.exposeString('version', {
      nullable: true,
      description: 'As in `Entity`; null for a new one.',
    }),
    payload: t.expose('payload', {
      type: 'JSON',
      description: 'Fixed values to send along when creating it.',
    }),
    canDelete: t.exposeBoolean('canDelete', { description: 'Whether a save may delete it instead.' }),
  }),
})

export const shapeFields = (t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, ShapeView>): FieldMap => ({
  name: t.exposeString('name', { description: 'Stable, and unique in its list.' }),
  label: t.exposeString('label', { description: 'In the language asked for.' }),
  type: t.expose('type', { type: FieldTypeType, description: 'What kind of value it holds.' }),
  loader: t.exposeString('loader', {
    nullable: true,
    description: 'For a `list`: what to pass to `choices`.',
  }),
  entityType: t.expose('entityType', {
    type: EntityTypeType,
    nullable: true,
    description: 'For an `entity_link`: what it links to.',
  }),
})

export const FieldType = builder.objectRef<FieldView>('EntityField')

FieldType.implement({
  description: 'A field with its value. One that the viewer may not see is never sent.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...shapeFields(t),
    value: t.expose('value', {
      type: 'JSON',
      nullable: true,
      description: 'Text, a number, or a list of names or ids.',
    }),
    options: t.field({
      type: [ChoiceType],
      description: 'For `flags`, all of them. For a list or a link, what its values are called.',
      resolve: ({ options }) => options,
    }),
    readonly: t.exposeBoolean('readonly', { description: 'Whether this viewer cannot change it.' }),
    helpText: t.exposeString('helpText', { nullable: true, description: 'To show while editing.' }),
    admin: t.exposeBoolean('admin', { description: 'Whether only those who may change the record see it.' }),
    isPublic: t.exposeBoolean('isPublic', { description: 'Whether a guest sees it too.' }),
    required: t.exposeBoolean('required', { description: 'Whether it cannot be left empty.' }),
    multiple: t.exposeBoolean('multiple', { description: 'Whether its value is a list.' }),
    multiline: t.exposeBoolean('multiline', { description: 'Whether its text has several lines.' }),
    target: t.expose('target', {
      type: TargetType,
      nullable: true,
      description: 'For a `group`: where it is saved.',
    }),
    fields: t.field({
      type: [FieldType],
      nullable: true,
      description: 'For a `group`: its fields.',
      resolve: ({ fields }) => fields,
    }),
  }),
})
