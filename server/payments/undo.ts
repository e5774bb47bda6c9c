import { z } from 'zod'
import { authorise } from '../access/viewer.ts'
import type { Payment } from '../platform/database.ts'
import { once } from '../platform/idempotency.ts'
import { parseInput, text, uuidInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { askLocally } from './chain/ask-locally.ts'
import type { ChainCall } from './chain/process-payments.ts'
import { selectPayment } from './chain/select-payments.ts'
import { lockPayment } from './lock-payment.ts'
import type { Processor } from './processor.ts'

const undoInput = z.object({
  uuid: uuidInput,
  reason: text(1000),
  idempotencyKey: z.string().nullish(),
})

/** Takes back a wrong assignment, so that the payment waits for staff again. Returns its id. */
export async function undoAssignment(call: ChainCall, input: unknown): Promise<bigint> {
  const userId = authorise(call.viewer, 'run', 'payments.undo')
  const { uuid, reason, idempotencyKey: key } = parseInput(undoInput, input)
  const id = await inTransaction(call, ({ db, config }) =>
    once(db, { userId, key, input: ['undoAssignment', uuid, reason] }, async () => {
      const locked = await lockPayment(db, uuid)
      const processor = undoerOf(locked, config.processors)
      const payment = await selectPayment(db, locked.id)
      await askLocally(db, processor, (context) => processor.undoPayment?.(payment, reason, context))

      const attempt = {
        outcome: 'HELD' as const,
        code: 'UNDONE',
        message: reason,
        processor: processor.name,
        userId,
      }
      await db.payment.update({
        where: { id: locked.id },
        data: {
          state: 'DEFERRED',
          processor: null,
          objective: null,
          byHand: false,
          round: { increment: 1 },
          attempts: { create: attempt },
        },
      })
      return String(locked.id)
    }),
  )
  return BigInt(id)
}

function undoerOf({ state, processor: name }: Payment, processors: readonly Processor[]): Processor {
  if (state !== 'PROCESSED') refuse('NOT_PROCESSED', 'This payment is not assigned to anyone')
  if (!name) refuse('CANNOT_UNDO', 'No processor took this payment, so there is nothing to undo')
  const processor = processors.find((candidate) => candidate.name === name)
  if (processor?.remote)
    refuse('CANNOT_UNDO', `${name} booked this payment in another system, so it cannot be undone here`)
  return processor?.undoPayment ? processor : refuse('CANNOT_UNDO', `${name} has no way to undo a payment`)
}
