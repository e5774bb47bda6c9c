import type { Db } from '../platform/database.ts'
import { logFailure, repeat } from '../platform/repeat.ts'
import { sendDue } from './send.ts'
import type { WebhookSettings } from './webhooks.ts'

const POLL_MS = 500

/** Sends until the returned function is called. Each webhook has a lane, so a slow receiver holds up no other. */
export function startWebhookWorker(db: Db, settings: WebhookSettings): () => Promise<void> {
  const lanes = new Map<number, Promise<void>>()

  // A receiver that accepts nothing gets no more until the next poll.
  async function drain(id: number, stopping: AbortSignal): Promise<void> {
    while (!stopping.aborted && (await sendDue(db, settings, id)) > 0);
  }

  const stopPolling = repeat(POLL_MS, async (stopping) => {
    const due = await db.$queryRaw<{ id: number }[]>`
      SELECT id FROM webhooks WHERE NOT paused
        AND (SELECT min(due_at) FROM webhook_deliveries WHERE webhook_id = webhooks.id AND state = 'PENDING') <= now()`
    for (const { id } of due.filter((each) => !lanes.has(each.id))) {
      const draining = drain(id, stopping).catch(logFailure)
      lanes.set(
        id,
        draining.finally(() => lanes.delete(id)),
      )
    }
  })
  return async () => {
    await stopPolling()
    await Promise.all(lanes.values())
  }
}
