import { asRefusal } from '../../platform/as-refusal.ts'
import { present } from '../../platform/collections.ts'
import type { Processor } from '../processor.ts'
import { askLocally } from './ask-locally.ts'
import { failureOf } from './failure.ts'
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
  batch: WaitingPayment[],
  last: boolean,
): Promise<Verdict[]> {
  const { name } = processor

  async function offer(payments: WaitingPayment[], failedBefore: boolean): Promise<Verdict[]> {
    // Payments known to hang have their own allowance, so that they cannot use up that of the new ones.
    const allowance = failedBefore ? `${name} again` : name
    if (run.strikes(allowance) >= MOST_TIME_OUTS) {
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
      const timedOut = error instanceof TimeLimitPassed
      if (timedOut) run.setStrikes(allowance, run.strikes(allowance) + 1)
      if (payments.length === 1) {
        return run.step(payments, (locked) =>
          locked.map((payment) => verdictOf(payment, processor, failureOf(processor, error), last)),
        )
      }
      const known = timedOut && !failedBefore ? await withFailures(run, name, payments) : []
      if (known.length > 0) {
        const fresh = await offer(
          payments.filter((payment) => !known.includes(payment)),
          false,
        )
        return fresh.concat(await offer(known, true))
      }
      const middle = Math.ceil(payments.length / 2)
      const older = await offer(payments.slice(0, middle), failedBefore)
      return older.concat(await offer(payments.slice(middle), failedBefore))
    }
  }
  return offer(batch, false)
}

async function withFailures(
  { call }: Run,
  processor: string,
  payments: WaitingPayment[],
): Promise<WaitingPayment[]> {
  const where = { processor, outcome: 'FAILED' as const, paymentId: { in: payments.map(({ id }) => id) } }
  const failed = new Set(
    (await call.db.attempt.findMany({ where, select: { paymentId: true } })).map(
      ({ paymentId }) => paymentId,
    ),
  )
  return payments.filter(({ id }) => failed.has(id))
}
