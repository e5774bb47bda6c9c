import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { Db } from '../platform/database.ts'
import { parseInput, text } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { arrayLiteral } from '../platform/rows.ts'
import { inTransaction } from '../platform/transaction.ts'
import { lockPayment } from './lock-payment.ts'

const releaseInput = z.object({ uuid: z.guid('Expected a UUID').toLowerCase(), reason: text(1000) })

/** Unties a payment from the remote processor that has not answered, leaves it to staff, and returns its id. */
export async function releasePayment(call: Call, input: unknown): Promise<bigint> {
  const userId = authorise(call.viewer, 'run', 'admin.releasePayment')
  const { uuid, reason } = parseInput(releaseInput, input)
  return inTransaction(call, async ({ db }) => {
    const { id, offeredTo } = await lockPayment(db, uuid)
    if (!offeredTo) refuse('NOT_OFFERED', 'This payment is not waiting for a remote processor')
    await db.offer.deleteMany({ where: { paymentId: id } })
    await db.payment.update({ where: { id }, data: { state: 'DEFERRED', offeredTo: null } })
    await db.attempt.create({
      data: {
        paymentId: id,
        processor: offeredTo,
        outcome: 'HELD',
        code: 'RELEASED',
        message: reason,
        userId,
      },
    })
    return id
  })
}

/** The chain leaves a released payment alone: it would tie it again, or credit what the other side has booked. */
export async function withoutReleased<Payment extends { id: bigint }>(
  db: Db,
  payments: Payment[],
): Promise<Payment[]> {
  const rows = await db.$queryRaw<{ id: bigint }[]>`
    SELECT payment_id AS id FROM attempts
    WHERE payment_id = ANY(${arrayLiteral(payments.map(({ id }) => id))}::bigint[])
      AND code = 'RELEASED' AND user_id IS NOT NULL`
  const released = new Set(rows.map(({ id }) => id))
  return payments.filter(({ id }) => !released.has(id))
}
