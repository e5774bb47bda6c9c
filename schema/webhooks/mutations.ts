import type { InputFieldMap } from '@pothos/core'
import { pingWebhook, redeliverFailedWebhooks, redeliverWebhook } from '../../server/webhooks/deliveries.ts'
import {
  createWebhook,
  deleteWebhook,
  rotateWebhookSecret,
  updateWebhook,
  type WithSecret,
} from '../../server/webhooks/webhooks.ts'
import type { InputBuilder } from '../builder.ts'
import { EntityTypeType } from '../entities/field.ts'
import { defineMutation, type PayloadFields } from '../mutation.ts'
import { DeliveryType, EventType, WebhookType } from './webhook.ts'

const theWebhook = (t: InputBuilder): InputFieldMap => ({
  id: t.id({ required: true, description: 'The webhook.' }),
})

const webhookFields = (t: InputBuilder, required: boolean): InputFieldMap => ({
  name: t.string({ required, description: 'What staff call it.' }),
  url: t.string({ required, description: 'A public HTTP(S) address, or one that the operator allows.' }),
  events: t.field({ type: [EventType], required, description: 'At least one.' }),
  entityTypes: t.field({
    type: [EntityTypeType],
    description: 'Narrows the `ENTITY_` events; empty for all.',
  }),
  paused: t.boolean({ description: 'Lets its messages wait.' }),
})

const withSecret: PayloadFields<WithSecret> = (t) => ({
  webhook: t.field({
    type: WebhookType,
    nullable: true,
    description: 'The webhook.',
    resolve: ({ result }) => result?.webhook,
  }),
  secret: t.string({
    nullable: true,
    description: 'For checking signatures. It is shown this once.',
    resolve: ({ result }) => result?.secret,
  }),
})

defineMutation('createWebhook', {
  description: 'Subscribes a URL to events.',
  schedulable: false,
  input: (t) => webhookFields(t, true),
  perform: createWebhook,
  payload: withSecret,
})

defineMutation('updateWebhook', {
  description: 'Changes, pauses or resumes a webhook. Deliveries that wait go to its new URL.',
  input: (t) => ({ ...theWebhook(t), ...webhookFields(t, false) }),
  perform: updateWebhook,
  payload: (t) => ({
    webhook: t.expose('result', { type: WebhookType, nullable: true, description: 'The webhook.' }),
  }),
})

defineMutation('rotateWebhookSecret', {
  description: 'Makes a new secret. For 24 hours, messages are signed with the last one too.',
  schedulable: false,
  input: theWebhook,
  perform: rotateWebhookSecret,
  payload: withSecret,
})

defineMutation('deleteWebhook', {
  description: 'Removes a webhook, its log, and the deliveries that wait.',
  input: theWebhook,
  perform: deleteWebhook,
  payload: (t) => ({ deletedId: t.exposeID('result', { nullable: true, description: 'The id it had.' }) }),
})

defineMutation('pingWebhook', {
  description: 'Queues a test message, of the type `ping`.',
  input: theWebhook,
  perform: pingWebhook,
  payload: (t) => ({
    delivery: t.expose('result', { type: DeliveryType, nullable: true, description: 'The queued message.' }),
  }),
})

defineMutation('redeliverWebhook', {
  description: 'Sends a message again now, with the same `webhook-id` and a full set of tries.',
  input: (t) => ({ id: t.id({ required: true, description: 'The delivery.' }) }),
  perform: redeliverWebhook,
  payload: (t) => ({
    delivery: t.expose('result', { type: DeliveryType, nullable: true, description: 'As it is now.' }),
  }),
})

defineMutation('redeliverFailedWebhooks', {
  description: 'Sends again all that a webhook has given up.',
  input: theWebhook,
  perform: redeliverFailedWebhooks,
  payload: (t) => ({ queued: t.exposeInt('result', { nullable: true, description: 'How many.' }) }),
})
