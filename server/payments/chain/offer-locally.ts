import { asRefusal } from '../../platform/as-refusal.ts'
import { present } from '../../platform/collections.ts'
import { messageOf } from '../../platform/refusal.ts'
import { fail, type Processor } from '../processor.ts'
import { askLocally } from './ask-locally.ts'
import type { Run } from './run.ts'
import type { WaitingPayment } from './select-payments.ts'
import { TimeLimitPassed } from './time-limit.ts'
import { checkResults, verdictOf, type Verdict } from './verdict.ts'

// Enough to halve a full batch down to the one payment that hangs, with a few to spare.
const MOST_TIME_OUTS = 16

/** A failed batch is rolled back and offered again in halves, until only the payments at fault are left. */
export async function offerLocally(
  run: Run,
  processor: Processor,
  payments: WaitingPayment[],
  last: boolean,
): Promise<Verdict[]> {
  const { name } = processor
  if (run.strikes(name) >= MOST_TIME_OUTS) {
    run.countFailures(name, payments.length, 'It keeps passing its time limit')
    return []
  }
  try {
    return await run.step(payments, async (locked, { db }) => {
      const results = await askLocally(db, processor, (context) =>
        processor.processPayments([...locked], context),
      )
      return checkResults(results, locked.length).map((result, index) =>
        verdictOf(present(locked[index]), processor, result, last),
      )
    })
  } catch (error) {
    if (asRefusal(error)?.problems[0]?.code === 'DATABASE_UNAVAILABLE') throw error
    if (error instanceof TimeLimitPassed) run.setStrikes(name, run.strikes(name) + 1)
    if (payments.length === 1) {
      return run.step(payments, (locked) =>
        locked.map((payment) => verdictOf(payment, processor, fail(messageOf(error)), last)),
      )
    }
    const middle = Math.ceil(payments.length / 2)
    const older = await offerLocally(run, processor, payments.slice(0, middle), last)
    return older.concat(await offerLocally(run, processor, payments.slice(middle), last))
  }
}
