import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { WebhookDelivery } from '../platform/database.ts'
import { byId, parseInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction, liftTimeLimit } from '../platform/transaction.ts'
import { lockWebhook } from './webhooks.ts'

export interface Attempt {
  at: string
  milliseconds: number
  /** Null when no answer came. */
  status: number | null
  error: string | null
}

export const attemptsOf = ({ attempts }: WebhookDelivery): Attempt[] => attempts as unknown as Attempt[]

export const messageIdOf = ({ messageId }: WebhookDelivery): string => `msg_${messageId.replaceAll('-', '')}`

/** The body, as Standard Webhooks recommends it. */
export const payloadOf = ({ event, createdAt, data }: WebhookDelivery): object => ({
  type: event,
  timestamp: createdAt.toISOString(),
  data,
})

const byDeliveryId = z.object({
  id: z
    .string()
    .regex(/^\d{1,18}$/, 'Not an id')
    .transform(BigInt),
})

const again = (): Pick<WebhookDelivery, 'state' | 'tries' | 'dueAt'> => ({
  state: 'PENDING',
  tries: 0,
  dueAt: new Date(),
})

/** Queues a message of the type `ping`, whatever the webhook subscribes to. */
export async function pingWebhook(call: Call, input: unknown): Promise<WebhookDelivery> {
  authorise(call.viewer, 'run', 'webhooks')
  const { id: webhookId } = parseInput(byId, input)
  return inTransaction(call, async ({ db }) => {
    await lockWebhook(db, webhookId)
    return db.webhookDelivery.create({
      data: { webhookId, messageId: randomUUID(), event: 'ping', data: {} },
    })
  })
}

/** It keeps its message id, so a receiver that already has it can tell. */
export async function redeliverWebhook({ db, viewer }: Call, input: unknown): Promise<WebhookDelivery> {
  authorise(viewer, 'run', 'webhooks')
  const where = parseInput(byDeliveryId, input)
  const [delivery] = await db.webhookDelivery.updateManyAndReturn({ where, data: again() })
  return delivery ?? refuse('NOT_FOUND', 'There is no such delivery', 'id')
}

export async function redeliverFailedWebhooks(call: Call, input: unknown): Promise<number> {
  authorise(call.viewer, 'run', 'webhooks')
  const { id: webhookId } = parseInput(byId, input)
  return inTransaction(call, async ({ db }) => {
    await lockWebhook(db, webhookId)
    await liftTimeLimit(db)
    return (await db.webhookDelivery.updateMany({ where: { webhookId, state: 'FAILED' }, data: again() }))
      .count
  })
}
