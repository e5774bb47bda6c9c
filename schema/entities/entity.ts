import { can } from '../../server/access/viewer.ts'
import { wordIn, type EntityType } from '../../server/entities/definition.ts'
import { describeFields, describeGroups } from '../../server/entities/describe.ts'
import { ENTITIES, findEntity, type Found } from '../../server/entities/entities.ts'
import { canSeeHistory, historyOf, type FieldChange, type Revision } from '../../server/entities/history.ts'
import { listingFor } from '../../server/entities/list.ts'
import { quickSearch } from '../../server/entities/search.ts'
import { canDelete, versionOf } from '../../server/entities/visible.ts'
import { ChangeAction } from '../access/history.ts'
import { builder, LOOKUP, PUBLIC } from '../builder.ts'
import { connectionOf, pageArguments, readPage } from '../connection.ts'
import { languageArgument } from '../language.ts'
import { EntityTypeType, FieldType } from './field.ts'

const FieldChangeType = builder.objectRef<FieldChange>('FieldChange').implement({
  description: 'One field before and after a change. A link that was added has no `before`.',
  authScopes: PUBLIC,
  fields: (t) => ({
    name: t.exposeString('name', { description: "The field's name." }),
    label: t.exposeString('label', { description: 'In the language asked for.' }),
    before: t.exposeString('before', { nullable: true, description: 'As text; null when it was empty.' }),
    after: t.exposeString('after', { nullable: true, description: 'As text; null when it became empty.' }),
  }),
})

const RevisionType = builder.objectRef<Revision>('Revision').implement({
  description: 'A change to a record, without the fields that the viewer may not see.',
  authScopes: PUBLIC,
  fields: (t) => ({
    id: t.id({ description: 'Later changes have greater ones.', resolve: ({ id }) => String(id) }),
    at: t.expose('at', { type: 'DateTime', description: 'When.' }),
    actor: t.exposeString('actor', {
      nullable: true,
      description: 'The name of who made it. Outside staff, only colleagues are named.',
    }),
    via: t.exposeString('via', { nullable: true, description: 'Through what, as in `Change`.' }),
    action: t.expose('action', { type: ChangeAction, description: 'What happened.' }),
    fields: t.field({
      type: [FieldChangeType],
      description: 'What changed.',
      resolve: ({ fields }) => fields,
    }),
  }),
})

const RevisionConnection = connectionOf(RevisionType)

const RelatedType = builder
  .objectRef<{ type: EntityType; filter: string; implies?: string[]; label: string }>('RelatedList')
  .implement({
    description: 'Other records that belong to one. Ask `entities` for them.',
    authScopes: PUBLIC,
    fields: (t) => ({
      type: t.expose('type', { type: EntityTypeType, description: 'Their type.' }),
      filter: t.exposeString('filter', {
        description: "The name of the filter that takes this record's id.",
      }),
      implies: t.stringList({
        description: 'Other columns and filters that are the same for all of them.',
        resolve: ({ implies = [] }) => implies,
      }),
      label: t.exposeString('label', { description: 'In the language asked for.' }),
    }),
  })

export const EntityRef = builder.objectRef<Found>('Entity').implement({
  description: 'Any record, described as the viewer may see and change it.',
  authScopes: PUBLIC,
  fields: (t) => ({
    type: t.expose('type', { type: EntityTypeType, description: 'What it is.' }),
    id: t.exposeID('id', { description: 'Its name, handle, number or first day, unique in its type.' }),
    title: t.exposeString('title', { description: 'Its name, or its handle where the name is hidden.' }),
    detail: t.exposeString('detail', { nullable: true, description: 'What tells it from namesakes.' }),
    version: t.string({
      description: 'Changes with its fields. `saveEntity` takes it, so as to overwrite nobody.',
      resolve: (record, _args, context) => versionOf(context, record),
    }),
    fields: t.field({
      type: [FieldType],
      description: 'In the order to show them.',
      args: {
        ...languageArgument(t.arg),
        only: t.arg.stringList({ description: 'Just those of these names.' }),
      },
      async resolve(record, { language, only }, context) {
        const own = describeFields(context, record, language)
        return only
          ? own.filter(({ name }) => only.includes(name))
          : [...own, ...(await describeGroups(context, record, language))]
      },
    }),
    ownedPath: t.string({
      nullable: true,
      description:
        'The path for delegating it, if an organisation owns it and the viewer has a grant to read it.',
      resolve: ({ paths }, _args, { viewer }) =>
        can(viewer, 'read', paths) ? paths.find((path) => path.startsWith('org.')) : null,
    }),
    isDeleted: t.boolean({
      description: 'Only those who may restore a deleted record see it.',
      resolve: ({ isDeleted = false }) => isDeleted,
    }),
    canDelete: t.boolean({
      description: 'Whether the viewer has the grant to delete it.',
      resolve: (record, _args, context) => canDelete(context, record),
    }),
    related: t.field({
      type: [RelatedType],
      description: 'The lists of related records that the viewer may open.',
      args: languageArgument(t.arg),
      resolve: ({ type }, { language }, context) =>
        (ENTITIES[type].related ?? [])
          .filter((list) => listingFor(context, list.type))
          .map((list) => ({ ...list, label: wordIn(language, list.label ?? ENTITIES[list.type].plural) })),
    }),
    history: t.field({
      type: RevisionConnection,
      nullable: true,
      description: 'Its changes, newest first. Null without a grant to read the record.',
      args: { ...pageArguments(t.arg), ...languageArgument(t.arg) },
      async resolve(record, { language, ...page }, context) {
        if (!canSeeHistory(context, record)) return null
        const history = historyOf(context, record, language)
        return { ...(await readPage(page, history.page, ({ id }) => String(id))), count: history.count }
      },
    }),
  }),
})

builder.queryFields((t) => ({
  entity: t.field({
    type: EntityRef,
    nullable: true,
    description: 'One record of any type; null also when the viewer may not know of it.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: {
      type: t.arg({ type: EntityTypeType, required: true, description: 'What it is.' }),
      id: t.arg.id({ required: true, description: 'As `search` gives it.' }),
    },
    async resolve(_root, { type, id }, context) {
      await context.peer?.countLookup()
      return findEntity(context, type, id)
    },
  }),
  search: t.field({
    type: [EntityRef],
    description:
      'Up to 20 records, exact matches first. Without a grant, domains, contacts, nssets and keysets are found only by their exact name or handle.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: {
      text: t.arg.string({ required: true, description: 'Case and accents do not matter.' }),
      types: t.arg({ type: [EntityTypeType], description: 'Only these.' }),
    },
    async resolve(_root, { text, types }, context) {
      await context.peer?.countLookup()
      return quickSearch(context, text, types ?? undefined)
    },
  }),
}))
