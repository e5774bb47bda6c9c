import type { Call } from '../../access/viewer.ts'
import type { PaymentState, ProcessingRun } from '../../platform/database.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { lockWaiting } from './lock-waiting.ts'
import type { ChainCall } from './process-payments.ts'
import { recordVerdicts } from './record-verdicts.ts'
import type { WaitingPayment } from './select-payments.ts'
import type { Verdict } from './verdict.ts'

/** What went wrong with one processor in a run, or what a dry run kept from it. */
export type ProcessorReport = {
  processor: string
  failed: number
  lastError: string | null
  wouldBeOffered: number
}

export const reportsOf = ({ reports }: Pick<ProcessingRun, 'reports'>): ProcessorReport[] =>
  reports as ProcessorReport[]

/** One pass over the waiting payments: how it may act, and its tally. */
export class Run {
  readonly tally = { processed: 0, deferred: 0, failed: 0 }
  readonly #reports = new Map<string, ProcessorReport>()
  readonly #strikes = new Map<string, number>()

  constructor(
    readonly call: ChainCall,
    readonly states: PaymentState[],
    readonly dryRun: boolean,
  ) {}

  /** One transaction: locks those of the payments that still wait, has them judged, and stores the verdicts. */
  async step(
    payments: readonly WaitingPayment[],
    judge: (payments: WaitingPayment[], call: Call) => Verdict[] | Promise<Verdict[]>,
  ): Promise<Verdict[]> {
    if (payments.length === 0) return []
    const verdicts = await inTransaction(
      this.call,
      async (call) => {
        const locked = await lockWaiting(call.db, payments, this.states)
        const verdicts = locked.length > 0 ? await judge(locked, call) : []
        await recordVerdicts(call.db, verdicts)
        return verdicts
      },
      { bulk: true, rollBack: this.dryRun },
    )
    this.count(verdicts)
    return verdicts
  }

  count(verdicts: readonly Verdict[]): void {
    for (const { state, outcome, processor, message } of verdicts) {
      if (state === 'PROCESSED') this.tally.processed++
      if (state === 'DEFERRED') this.tally.deferred++
      if (outcome === 'FAILED' && processor) this.countFailures(processor, 1, message)
    }
  }

  countFailures(processor: string, count: number, error?: string): void {
    const report = this.reportOn(processor)
    this.tally.failed += count
    report.failed += count
    report.lastError = error ?? report.lastError
  }

  reportOn(processor: string): ProcessorReport {
    const report = this.#reports.get(processor) ?? {
      processor,
      failed: 0,
      lastError: null,
      wouldBeOffered: 0,
    }
    this.#reports.set(processor, report)
    return report
  }

  get reports(): ProcessorReport[] {
    return [...this.#reports.values()]
  }

  /** Strikes are calls that cost much and gave nothing. Enough of them, and the run leaves the processor alone. */
  strikes(processor: string): number {
    return this.#strikes.get(processor) ?? 0
  }

  setStrikes(processor: string, count: number): void {
    this.#strikes.set(processor, count)
  }
}
