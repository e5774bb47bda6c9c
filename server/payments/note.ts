import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { clearable, parseInput, text, uuidInput } from '../platform/input.ts'
import { inTransaction } from '../platform/transaction.ts'
import { lockPayment } from './lock-payment.ts'

const noteInput = z.object({ uuid: uuidInput, note: clearable(text(2000)) })

/** Replaces or clears a payment's note, and returns the payment's id. */
export async function setPaymentNote(call: Call, input: unknown): Promise<bigint> {
  authorise(call.viewer, 'update', 'payments.notes')
  const { uuid, note = null } = parseInput(noteInput, input)
  return inTransaction(call, async ({ db }) => {
    const { id } = await lockPayment(db, uuid)
    await db.payment.update({ where: { id }, data: { note } })
    return id
  })
}
