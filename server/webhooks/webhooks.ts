import { randomBytes } from 'node:crypto'
import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { apiNameOf, ENTITY_TYPES } from '../entities/entities.ts'
import type { Db, Webhook } from '../platform/database.ts'
import { namesForbiddenAddress, type FetchSettings } from '../platform/fetch-guarded.ts'
import { byId, line, parseInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { seal, type SealingSettings } from '../platform/sealing.ts'
import { inTransaction, liftTimeLimit } from '../platform/transaction.ts'
import { EVENT_NAMES } from './events.ts'

export type WebhookSettings = SealingSettings & { fetch: FetchSettings }

interface WebhookCall extends Call {
  config: WebhookSettings
}

/** The only moment at which a secret is shown. */
export interface WithSecret {
  webhook: Webhook
  secret: string
}

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)]

const fields = z.object({
  name: line(),
  url: line(2000).pipe(z.url({ protocol: /^https?$/, error: 'Expected an http or https address' })),
  events: z.array(z.enum(EVENT_NAMES)).min(1, 'Choose at least one').transform(unique),
  entityTypes: z
    .array(
      z
        .enum(ENTITY_TYPES)
        .exclude(['groupMember'], 'A change of members is one of their group')
        .transform(apiNameOf),
    )
    .transform(unique),
  paused: z.boolean(),
})
const newWebhook = fields.partial({ entityTypes: true, paused: true })
const webhookChange = fields.partial().extend(byId.shape)

function checkUrl(url: string | undefined, { fetch }: WebhookSettings): void {
  if (url && namesForbiddenAddress(new URL(url), fetch.allow))
    refuse('FORBIDDEN_ADDRESS', 'That address is not public. The operator can allow it in fetch.allow', 'url')
}

const newSecret = (): string => `whsec_${randomBytes(32).toString('base64')}`

export async function createWebhook(call: WebhookCall, input: unknown): Promise<WithSecret> {
  authorise(call.viewer, 'create', 'webhooks')
  const given = parseInput(newWebhook, input)
  checkUrl(given.url, call.config)
  const secret = newSecret()
  const webhook = await inTransaction(call, async ({ db, config }) =>
    db.webhook.create({ data: { entityTypes: [], ...given, secret: await seal(db, config, secret) } }),
  )
  return { webhook, secret }
}

/** Deliveries that wait go to the new URL. */
export async function updateWebhook(call: WebhookCall, input: unknown): Promise<Webhook> {
  authorise(call.viewer, 'update', 'webhooks')
  const { id, ...data } = parseInput(webhookChange, input)
  checkUrl(data.url, call.config)
  return inTransaction(call, async ({ db }) => {
    await lockWebhook(db, id)
    return db.webhook.update({ where: { id }, data })
  })
}

export async function rotateWebhookSecret(call: WebhookCall, input: unknown): Promise<WithSecret> {
  authorise(call.viewer, 'update', 'webhooks')
  const { id } = parseInput(byId, input)
  const secret = newSecret()
  return inTransaction(call, async ({ db, config }) => {
    const { secret: oldSecret } = await lockWebhook(db, id)
    const data = { secret: await seal(db, config, secret), oldSecret, rotatedAt: new Date() }
    return { webhook: await db.webhook.update({ where: { id }, data }), secret }
  })
}

/** Payments wait for a webhook that is being deleted, so it first stops hearing of them and loses its long log. */
export async function deleteWebhook(call: Call, input: unknown): Promise<number> {
  authorise(call.viewer, 'delete', 'webhooks')
  const { id } = parseInput(byId, input)
  await inTransaction(call, async ({ db }) => {
    await lockWebhook(db, id)
    await db.webhook.update({ where: { id }, data: { events: [], paused: true } })
  })
  await inTransaction(call, async ({ db }) => {
    await liftTimeLimit(db)
    await db.webhookDelivery.deleteMany({ where: { webhookId: id } })
    await db.webhook.deleteMany({ where: { id } })
  })
  return id
}

export async function lockWebhook(db: Db, id: number): Promise<Webhook> {
  await db.$executeRaw`SELECT FROM webhooks WHERE id = ${id} FOR NO KEY UPDATE`
  return (
    (await db.webhook.findUnique({ where: { id } })) ?? refuse('NOT_FOUND', 'There is no such webhook', 'id')
  )
}
