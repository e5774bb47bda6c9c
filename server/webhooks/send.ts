import type { Db, Webhook, WebhookDelivery } from '../platform/database.ts'
import { postGuarded } from '../platform/fetch-guarded.ts'
import { signedHeaders, signingKey } from '../platform/post-signed.ts'
import { messageOf, Refusal } from '../platform/refusal.ts'
import { unseal } from '../platform/sealing.ts'
import { attemptsOf, messageIdOf, payloadOf, type Attempt } from './deliveries.ts'
import type { WebhookSettings } from './webhooks.ts'

const AT_ONCE = 16
const TIME_LIMIT_MS = 15_000
const LEASE_SECONDS = 20
const KEPT_ATTEMPTS = 20
const OLD_SECRET_MS = 24 * 3_600_000
const GONE = 410

/** Before the second try, the third and so on. They add up to about 42 hours. */
const PAUSES_SECONDS = [5, 30, 300, 1800, 7200, 18_000, 36_000, 86_400]

const isAccepted = ({ status }: Attempt): boolean => status !== null && status >= 200 && status < 300

/** Tries a webhook's oldest due deliveries once. Returns how many were accepted. */
export async function sendDue(db: Db, settings: WebhookSettings, webhookId: number): Promise<number> {
  const webhook = await db.webhook.findUnique({ where: { id: webhookId, paused: false } })
  const deliveries = webhook ? await takeDue(db, webhookId) : []
  if (!webhook || deliveries.length === 0) return 0

  const keys = keysOf(db, settings, webhook)
  const tried = await Promise.all(
    deliveries.map(async (delivery) => ({
      delivery,
      attempt: await send(delivery, webhook.url, keys, settings),
    })),
  )
  await record(db, tried)
  if (tried.some(({ attempt }) => attempt.status === GONE))
    await db.webhook.updateMany({ where: { id: webhookId, url: webhook.url }, data: { paused: true } })
  return tried.filter(({ attempt }) => isAccepted(attempt)).length
}

/** They fall due again by themselves, so nothing is lost with a worker that dies. */
async function takeDue(db: Db, webhookId: number): Promise<WebhookDelivery[]> {
  return db.$queryRaw`
    UPDATE webhook_deliveries SET due_at = now() + make_interval(secs => ${LEASE_SECONDS})
    WHERE id = ANY (ARRAY(
      SELECT id FROM webhook_deliveries WHERE webhook_id = ${webhookId} AND state = 'PENDING' AND due_at <= now()
      ORDER BY due_at, id LIMIT ${AT_ONCE} FOR UPDATE SKIP LOCKED))
    RETURNING id, message_id AS "messageId", event, data, created_at AS "createdAt", due_at AS "dueAt", tries, attempts`
}

async function keysOf(
  db: Db,
  settings: WebhookSettings,
  { secret, oldSecret, rotatedAt }: Webhook,
): Promise<Buffer[]> {
  const keyOf = async (sealed: Uint8Array): Promise<Buffer> =>
    signingKey.parse(await unseal(db, settings, sealed))
  const isOldValid = oldSecret && rotatedAt && Date.now() - rotatedAt.getTime() < OLD_SECRET_MS
  // Rotating is also the cure for a secret that can no longer be decrypted.
  const old = isOldValid ? await keyOf(oldSecret).catch(() => null) : null
  return [await keyOf(secret), ...(old ? [old] : [])]
}

async function send(
  delivery: WebhookDelivery,
  url: string,
  keys: Promise<Buffer[]>,
  { fetch: { allow } }: WebhookSettings,
): Promise<Attempt> {
  const started = new Date()
  const ended = (status: number | null, error: string | null): Attempt => ({
    at: started.toISOString(),
    milliseconds: Date.now() - started.getTime(),
    status,
    error,
  })
  try {
    const body = JSON.stringify(payloadOf(delivery))
    const headers = signedHeaders(messageIdOf(delivery), body, await keys)
    return ended(await postGuarded(url, { headers, body }, { allow, timeLimitMs: TIME_LIMIT_MS }), null)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return ended(null, messageOf(error))
  }
}

/** A delivery that was taken over or redelivered meanwhile has another due time, and is left to that. */
async function record(
  db: Db,
  tried: readonly { delivery: WebhookDelivery; attempt: Attempt }[],
): Promise<void> {
  const outcomes = tried.map(({ delivery, attempt }) => {
    const pause = PAUSES_SECONDS[delivery.tries]
    return {
      id: String(delivery.id),
      leased_until: delivery.dueAt,
      state: isAccepted(attempt) ? 'DELIVERED' : pause ? 'PENDING' : 'FAILED',
      // With jitter, so that what failed together does not come back together.
      pause: (pause ?? 0) * (1 + Math.random() / 10),
      attempts: [...attemptsOf(delivery), attempt].slice(-KEPT_ATTEMPTS),
    }
  })
  await db.$executeRaw`
    UPDATE webhook_deliveries delivery
    SET state = outcome.state, tries = tries + 1, attempts = outcome.attempts, due_at = now() + make_interval(secs => pause)
    FROM jsonb_to_recordset(${JSON.stringify(outcomes)}::jsonb)
      AS outcome (id bigint, leased_until timestamptz, state delivery_state, pause float, attempts jsonb)
    WHERE delivery.id = outcome.id AND due_at = leased_until`
}
