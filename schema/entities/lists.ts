import { wordIn, type EntityType } from '../../server/entities/definition.ts'
import { describeBlank, describeShape, type ShapeView } from '../../server/entities/describe.ts'
import { ENTITIES, ENTITY_TYPES, findEntities } from '../../server/entities/entities.ts'
import { listingFor, openList } from '../../server/entities/list.ts'
import { loadChoices, LOADERS } from '../../server/entities/loaders.ts'
import { present } from '../../server/platform/collections.ts'
import type { Language } from '../../server/platform/language.ts'
import { builder, LOOKUP, PUBLIC } from '../builder.ts'
import { ChoiceType } from '../choice.ts'
import { connectionOf, pageArguments, readPage } from '../connection.ts'
import { languageArgument } from '../language.ts'
import { EntityRef } from './entity.ts'
import { EntityTypeType, FieldType, shapeFields } from './field.ts'

const FilterType = builder.objectRef<ShapeView>('EntityFilter').implement({
  description: 'A way to narrow a list. Its value is text.',
  authScopes: PUBLIC,
  fields: shapeFields,
})

const ColumnType = builder.objectRef<ShapeView & { sortable: boolean }>('EntityColumn').implement({
  description: 'A field that a list shows.',
  authScopes: PUBLIC,
  fields: (t) => ({
    ...shapeFields(t),
    sortable: t.exposeBoolean('sortable', { description: 'Whether `sort` takes it.' }),
  }),
})

const KindType = builder.objectRef<{ type: EntityType; language: Language }>('EntityKind').implement({
  description: 'What the viewer can do with a type of record.',
  authScopes: PUBLIC,
  fields: (t) => ({
    type: t.expose('type', { type: EntityTypeType, description: 'The type.' }),
    label: t.string({
      description: 'What one is called.',
      resolve: ({ type, language }) => wordIn(language, ENTITIES[type].label),
    }),
    plural: t.string({
      description: 'What several are called.',
      resolve: ({ type, language }) => wordIn(language, ENTITIES[type].plural),
    }),
    isPart: t.boolean({
      description: 'Whether it belongs to another record, from whose page it is usually reached.',
      resolve: ({ type }) => ENTITIES[type].isPart ?? false,
    }),
    canRestore: t.boolean({
      description: 'Whether a deleted one can be brought back.',
      resolve: ({ type }) => ENTITIES[type].restore !== undefined,
    }),
    canList: t.boolean({
      description: 'Whether `entities` is open.',
      resolve: ({ type }, _args, context) => listingFor(context, type) !== null,
    }),
    columns: t.field({
      type: [ColumnType],
      description: 'The fields worth showing in a list.',
      resolve({ type, language }) {
        const { fields, listing } = ENTITIES[type]
        return (listing?.columns ?? []).map((name) => ({
          ...describeShape(present(fields.find((field) => field.name === name)), language),
          sortable: listing?.sorts[name] !== undefined,
        }))
      },
    }),
    filters: t.field({
      type: [FilterType],
      description: 'What `entities` takes in its `filter`.',
      resolve: ({ type, language }) =>
        (ENTITIES[type].listing?.filters ?? []).map((filter) => describeShape(filter, language)),
    }),
    blank: t.field({
      type: [FieldType],
      nullable: true,
      description: 'The form for a new one; null when the viewer may not create any.',
      resolve: ({ type, language }, _args, context) => describeBlank(context, type, language),
    }),
  }),
})

const EntityConnection = connectionOf(EntityRef)

builder.queryFields((t) => ({
  entityKinds: t.field({
    type: [KindType],
    description: 'All types of record.',
    authScopes: PUBLIC,
    args: languageArgument(t.arg),
    resolve: (_root, { language }) => ENTITY_TYPES.map((type) => ({ type, language })),
  }),
  entities: t.field({
    type: EntityConnection,
    description:
      'The records of a type that the viewer may list. `/files/entities.csv` and `.json` take `type`, `text`, `sort`, `language` and each filter in their query string.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: {
      type: t.arg({ type: EntityTypeType, required: true, description: 'What to list.' }),
      text: t.arg.string({ description: 'As in `search`.' }),
      filter: t.arg({
        type: 'JSON',
        description: 'Text by the name of a filter, such as `{"registrar": "REG-A"}`.',
      }),
      sort: t.arg.string({ description: 'A sortable column, with a minus before it for descending order.' }),
      ...pageArguments(t.arg),
    },
    async resolve(_root, { first, after, ...query }, context) {
      await context.peer?.countLookup()
      const list = await openList(context, query)
      const { nodes, pageInfo } = await readPage({ first, after }, list.page, ({ cursor }) => cursor)
      return {
        nodes: await findEntities(
          context,
          query.type,
          nodes.map(({ id }) => id),
        ),
        pageInfo,
        count: list.count,
      }
    },
  }),
  choices: t.field({
    type: [ChoiceType],
    description: 'What a `list` field can hold.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: {
      loader: t.arg.string({ required: true, description: `One of ${Object.keys(LOADERS).join(', ')}.` }),
      ...languageArgument(t.arg),
    },
    async resolve(_root, { loader, language }, context) {
      await context.peer?.countLookup()
      return loadChoices(context, loader, language)
    },
  }),
}))
