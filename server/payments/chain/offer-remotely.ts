import { groupBy } from '../../platform/collections.ts'
import { inTransaction } from '../../platform/transaction.ts'
import type { Processor } from '../processor.ts'
import { askRemotely } from './ask-remotely.ts'
import { lockWaiting } from './lock-waiting.ts'
import { recordAnswers, recordOffers, type Assignment } from './offers.ts'
import type { Run } from './run.ts'
import type { WaitingPayment } from './select-payments.ts'
import type { Verdict } from './verdict.ts'

const CALL_SIZE = 100
const MOST_FAILED_CALLS_IN_A_ROW = 3

/** Records the offer, commits, and only then calls, so a lost answer is never mistaken for a refusal. */
export async function offerRemotely(
  run: Run,
  processor: Processor,
  payments: WaitingPayment[],
  last: boolean,
  { callSize = CALL_SIZE, assignment = null }: { callSize?: number; assignment?: Assignment | null } = {},
): Promise<Verdict[]> {
  const { name } = processor
  if (run.dryRun || run.call.viewer.inScript) {
    run.reportOn(name).wouldBeOffered += payments.length
    return []
  }
  const verdicts: Verdict[] = []
  for (let start = 0; start < payments.length; start += callSize) {
    if (run.strikes(name) >= MOST_FAILED_CALLS_IN_A_ROW) {
      run.countFailures(name, payments.length - start)
      break
    }
    verdicts.push(
      ...(await callOnce(run, processor, payments.slice(start, start + callSize), last, assignment)),
    )
  }
  return verdicts
}

async function callOnce(
  run: Run,
  processor: Processor,
  payments: WaitingPayment[],
  last: boolean,
  assignment: Assignment | null,
): Promise<Verdict[]> {
  const offers = await inTransaction(
    run.call,
    async ({ db }) => recordOffers(db, processor, await lockWaiting(db, payments, run.states), assignment),
    { bulk: true },
  )
  const verdicts: Verdict[] = []
  // Assignments go one at a time, and one whose answer was lost is repeated as what it was.
  for (const group of groupBy(offers, (offer) => offer.assignment).values()) {
    const answers = await askRemotely(run.call.db, processor, group, last)
    const answered = answers.some(({ verdict }) => verdict.outcome !== 'FAILED')
    run.setStrikes(processor.name, answered ? 0 : run.strikes(processor.name) + 1)
    verdicts.push(
      ...(await inTransaction(run.call, ({ db }) => recordAnswers(db, processor, answers), { bulk: true })),
    )
  }
  run.count(verdicts)
  return verdicts
}
