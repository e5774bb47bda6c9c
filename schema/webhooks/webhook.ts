import { apiNameOf, ENTITY_TYPES } from '../../server/entities/entities.ts'
import type { DeliveryState, Webhook, WebhookDelivery } from '../../server/platform/database.ts'
import { storedId } from '../../server/platform/input.ts'
import { attemptsOf, messageIdOf, payloadOf, type Attempt } from '../../server/webhooks/deliveries.ts'
import { EVENT_NAMES, EVENTS, type WebhookEvent } from '../../server/webhooks/events.ts'
import { builder, type Context } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { EntityTypeType } from '../entities/field.ts'

const READ = { grant: 'read webhooks' } as const

export const EventType = builder.enumType('WebhookEvent', {
  description: 'What a webhook can subscribe to. A message spells `PAYMENT_IMPORTED` as `payment.imported`.',
  values: Object.fromEntries(
    EVENT_NAMES.map((value) => [
      value.replace('.', '_').toUpperCase(),
      { value, description: EVENTS[value] },
    ]),
  ),
})

const StateType = builder.enumType('WebhookDeliveryState', {
  description: 'How far a delivery has got.',
  values: {
    PENDING: { description: 'It waits for its first or next try.' },
    DELIVERED: { description: 'The receiver answered with a 2xx status.' },
    FAILED: { description: 'The tries ran out.' },
  },
})

const AttemptType = builder.objectRef<Attempt>('WebhookAttempt').implement({
  description: 'One try at a delivery.',
  authScopes: READ,
  fields: (t) => ({
    at: t.field({ type: 'DateTime', description: 'When it began.', resolve: ({ at }) => new Date(at) }),
    milliseconds: t.exposeInt('milliseconds', { description: 'How long it took.' }),
    status: t.exposeInt('status', { nullable: true, description: 'The HTTP status, if an answer came.' }),
    error: t.exposeString('error', { nullable: true, description: 'Why no answer came.' }),
  }),
})

export const DeliveryType = builder.objectRef<WebhookDelivery>('WebhookDelivery').implement({
  description: 'One message for one webhook.',
  authScopes: READ,
  fields: (t) => ({
    id: t.id({ description: 'For `redeliverWebhook`.', resolve: ({ id }) => String(id) }),
    messageId: t.string({
      description: 'Its `webhook-id` header, the same in every try.',
      resolve: messageIdOf,
    }),
    type: t.exposeString('event', { description: 'Such as `payment.processed`, or `ping`.' }),
    payload: t.field({ type: 'JSON', description: 'Its body.', resolve: payloadOf }),
    state: t.expose('state', { type: StateType, description: 'How far it has got.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When the event happened.' }),
    nextAttemptAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'Null unless it is pending.',
      resolve: ({ state, dueAt }) => (state === 'PENDING' ? dueAt : null),
    }),
    attempts: t.field({
      type: [AttemptType],
      description: 'The last 20, oldest first.',
      resolve: attemptsOf,
    }),
  }),
})

const DeliveryConnection = connectionOf(DeliveryType)

const counting =
  (state: DeliveryState) =>
  ({ id: webhookId }: Webhook, _args: object, { db }: Context): Promise<number> =>
    db.webhookDelivery.count({ where: { webhookId, state } })

export const WebhookType = builder.objectRef<Webhook>('Webhook').implement({
  description: 'A URL that is told of events, signed as Standard Webhooks specifies.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'What staff call it.' }),
    url: t.exposeString('url', { description: 'Where messages are posted.' }),
    events: t.field({
      type: [EventType],
      description: 'What it is told of.',
      resolve: ({ events }) => events as WebhookEvent[],
    }),
    entityTypes: t.field({
      type: [EntityTypeType],
      description: 'The types whose `ENTITY_` events it gets; empty for all.',
      resolve: ({ entityTypes }) => ENTITY_TYPES.filter((type) => entityTypes.includes(apiNameOf(type))),
    }),
    paused: t.exposeBoolean('paused', { description: 'Its messages wait. An answer of 410 sets this.' }),
    pendingCount: t.int({ description: 'How many deliveries wait.', resolve: counting('PENDING') }),
    failedCount: t.int({ description: 'How many deliveries were given up.', resolve: counting('FAILED') }),
    deliveries: t.field({
      type: DeliveryConnection,
      description: 'Its log, newest first.',
      args: {
        ...pageArguments(t.arg),
        state: t.arg({ type: StateType, description: 'Only in this state.' }),
      },
      resolve: ({ id: webhookId }, { state, ...page }, { db }) =>
        newestFirst(
          db.webhookDelivery,
          { webhookId, state: state ?? undefined },
          page,
          {},
          Number.MAX_SAFE_INTEGER,
        ),
    }),
  }),
})

builder.queryFields((t) => ({
  webhooks: t.field({
    type: [WebhookType],
    description: 'All webhooks, by name.',
    authScopes: READ,
    resolve: (_root, _args, { db }) => db.webhook.findMany({ orderBy: { name: 'asc' } }),
  }),
  webhook: t.field({
    type: WebhookType,
    nullable: true,
    description: 'One webhook.',
    authScopes: READ,
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_root, { id }, { db }) => db.webhook.findUnique({ where: { id: storedId(id) } }),
  }),
}))
