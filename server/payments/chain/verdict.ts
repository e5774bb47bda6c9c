import { z } from 'zod'
import type { AttemptOutcome, PaymentState } from '../../platform/database.ts'
import { tidy } from '../../statements/entry.ts'
import type { ProcessorResult } from '../processor.ts'
import type { WaitingPayment } from './select-payments.ts'

/** What came of offering one payment to one processor. */
export interface Verdict {
  payment: WaitingPayment
  /** Null where regdesk decided before any processor was asked. */
  processor: string | null
  outcome: AttemptOutcome
  code: string
  message: string
  objective: string | null
  /** The state it moves to, or null to stay. */
  state: PaymentState | null
}

interface Judge {
  name: string | null
  defaultObjective: string
}

const NEXT_STATE: Record<AttemptOutcome, PaymentState | null> = {
  ACCEPTED: 'PROCESSED',
  HELD: 'DEFERRED',
  DECLINED: null,
  FAILED: null,
}

const OUTCOMES = { accepted: 'ACCEPTED', declined: 'DECLINED', held: 'HELD', failed: 'FAILED' } as const

/** `last` says that no processor follows, so a declined payment is deferred. */
export function verdictOf(
  payment: WaitingPayment,
  judge: Judge,
  result: ProcessorResult,
  last: boolean,
): Verdict {
  const outcome = OUTCOMES[result.outcome]
  return {
    payment,
    processor: judge.name,
    outcome,
    code: ('code' in result && tidy(result.code)) || outcome,
    message: tidy(result.message)?.slice(0, 1000) ?? '',
    objective: result.outcome === 'accepted' ? (tidy(result.objective) ?? judge.defaultObjective) : null,
    state: outcome === 'DECLINED' && last ? 'DEFERRED' : NEXT_STATE[outcome],
  }
}

const words = z.string().optional()
const resultShape = z.object({
  outcome: z.enum(['accepted', 'declined', 'held', 'failed']),
  code: words,
  message: words,
  objective: z.string().max(255).optional(),
})

/** Operators' code is not held to our types, so its answer is checked before anything rests on it. */
export function checkResults(results: ProcessorResult[], expected: number): ProcessorResult[] {
  if (!z.array(resultShape).safeParse(results).success)
    throw new Error('It returned something that is not a list of results')
  if (results.length !== expected)
    throw new Error(`It returned ${results.length} results for ${expected} payments`)
  return results
}

/** The objective that staff typed outranks the processor's. */
export const withObjective = (
  result: ProcessorResult,
  objective: string | null | undefined,
): ProcessorResult => (result.outcome === 'accepted' && objective ? { ...result, objective } : result)
