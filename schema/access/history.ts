import { builder } from '../builder.ts'
import { connectionOf, newestFirst, nodesQuery, pageArguments } from '../connection.ts'

export const ChangeAction = builder.enumType('ChangeAction', {
  description: 'What happened to a record.',
  values: {
    CREATE: { description: 'It was created.' },
    UPDATE: { description: 'It was changed.' },
    DELETE: { description: 'It was deleted.' },
  },
})

const Change = builder.prismaObject('Change', {
  description: 'One change to one record. Secrets are left out.',
  authScopes: { grant: 'read admin.history' },
  fields: (t) => ({
    at: t.expose('at', { type: 'DateTime', description: 'When.' }),
    actor: t.relation('actor', {
      nullable: true,
      description: 'Who; null for a change made outside regdesk.',
    }),
    via: t.exposeString('via', {
      nullable: true,
      description:
        '`app`, `api`, `cli`, `link`, `ixf`, `schedule:` and its name, or `script:` with its id and run.',
    }),
    entity: t.exposeString('entity', { description: 'The table, such as `registrars`.' }),
    entityId: t.exposeID('entityId', { description: "The record's id." }),
    action: t.expose('action', { type: ChangeAction, description: 'What happened.' }),
    before: t.expose('before', {
      type: 'JSON',
      nullable: true,
      description: 'The changed columns as they were.',
    }),
    after: t.expose('after', {
      type: 'JSON',
      nullable: true,
      description: 'The changed columns as they became.',
    }),
  }),
})

const ChangeConnection = connectionOf(Change)

builder.queryField('changes', (t) =>
  t.field({
    type: ChangeConnection,
    description: 'The change history, newest first.',
    authScopes: { grant: 'read admin.history' },
    args: {
      ...pageArguments(t.arg),
      entity: t.arg.string({ description: 'Only this table.' }),
      entityId: t.arg.id({ description: 'Only this record.' }),
    },
    resolve: (_root, { entity, entityId, ...page }, context, info) =>
      newestFirst(
        context.db.change,
        { entity: entity ?? undefined, entityId: entityId ?? undefined },
        page,
        nodesQuery(context, info),
      ),
  }),
)
