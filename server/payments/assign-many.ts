import { z } from 'zod'
import { authorise } from '../access/viewer.ts'
import { once } from '../platform/idempotency.ts'
import { parseInput, text, uuidInput } from '../platform/input.ts'
import { Refusal, refuse, type Problem } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { assignPayment, requireProcessor } from './assign.ts'
import type { ChainCall } from './chain/process-payments.ts'

const manyInput = z.looseObject({
  uuids: z.array(uuidInput).min(1, 'Choose at least one payment').max(100, 'At most 100 payments at a time'),
  processor: text(),
  values: z.array(z.object({ name: z.string(), value: z.string() })).nullish(),
  idempotencyKey: text(200).nullish(),
})

export interface AssignmentOutcome {
  uuid: string
  errors: readonly Problem[]
}

/** Assigns each payment by itself, so one that is refused does not hold back the others. */
export async function assignPayments(call: ChainCall, input: unknown): Promise<AssignmentOutcome[]> {
  const { uuids, idempotencyKey: key, ...assignment } = parseInput(manyInput, input)
  const { name, assignmentFields } = requireProcessor(call, assignment.processor)
  const userId = authorise(call.viewer, 'run', `payments.assign.${name}`)
  const isAmount = (field: string): boolean =>
    assignmentFields.some((each) => each.name === field && each.type === 'decimal')
  const amount =
    uuids.length > 1 && assignment.values?.find((each) => each.value.trim() && isAmount(each.name))
  if (amount)
    refuse('INVALID', 'An amount belongs to one payment. Assign such payments one at a time', amount.name)
  // The key is claimed for the whole list here, and for each payment below.
  await inTransaction(call, ({ db }) =>
    once(db, { userId, key, input: ['assignPayments', uuids, assignment] }, () => Promise.resolve(true)),
  )

  const outcomes: AssignmentOutcome[] = []
  for (const uuid of new Set(uuids)) {
    try {
      await assignPayment(call, { ...assignment, uuid, idempotencyKey: key && `${key} ${uuid}` })
      outcomes.push({ uuid, errors: [] })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      outcomes.push({ uuid, errors: error.problems })
    }
  }
  return outcomes
}
