import { setImmediate as breathe } from 'node:timers/promises'
import { groupBy } from '../../platform/collections.ts'
import type { PaymentRule } from '../../platform/database.ts'
import { offerLocally } from '../chain/offer-locally.ts'
import { offerRemotely } from '../chain/offer-remotely.ts'
import type { Run } from '../chain/run.ts'
import type { WaitingPayment } from '../chain/select-payments.ts'
import { withObjective } from '../chain/verdict.ts'
import { hold, type Processor, type ProcessorResult } from '../processor.ts'
import { rules } from '../processors/rules.ts'
import { compileRule, type Conditions } from './conditions.ts'

const PAYMENTS_A_STEP = 50
const LONGEST_STRETCH_MS = 10

/** For each payment, the first rule that matches. Other requests get their turn meanwhile. */
export async function matchRules<Rule extends Conditions>(
  all: readonly Rule[],
  payments: readonly WaitingPayment[],
): Promise<Map<Rule | undefined, WaitingPayment[]>> {
  const compiled = all.map((rule) => ({ rule, matches: compileRule(rule) }))
  const ruleOf = new Map<WaitingPayment, Rule>()
  let since = performance.now()
  for (const { rule, matches } of compiled) {
    for (const payment of payments) {
      if (!ruleOf.has(payment) && matches(payment)) ruleOf.set(payment, rule)
      if (performance.now() - since < LONGEST_STRETCH_MS) continue
      await breathe()
      since = performance.now()
    }
  }
  return groupBy(payments, (payment) => ruleOf.get(payment))
}

/** Assigns the payments that a rule matches as its author would have, and returns the others. */
export async function applyRules(run: Run, payments: WaitingPayment[]): Promise<WaitingPayment[]> {
  const matched = await matchRules(
    await run.call.db.paymentRule.findMany({ orderBy: { id: 'asc' } }),
    payments,
  )
  for (const [rule, taken] of matched) {
    if (!rule) continue
    const target = run.call.config.processors.find(({ name }) => name === rule.processor)
    if (target?.remote) {
      const assignment = {
        userId: null,
        clientId: rule.clientId ?? '',
        values: {},
        objective: rule.objective,
      }
      await offerRemotely(run, target, taken, true, { callSize: 1, assignment })
      continue
    }
    for (let start = 0; start < taken.length; start += PAYMENTS_A_STEP) {
      await offerLocally(run, actingOn(rule, target), taken.slice(start, start + PAYMENTS_A_STEP), true)
    }
  }
  return matched.get(undefined) ?? []
}

/** The target as a bulk processor whose every answer is its answer to the rule's assignment. */
function actingOn(rule: PaymentRule, target: Processor | undefined): Processor {
  return {
    ...(target ?? rules),
    async processPayments(payments, context) {
      const results: ProcessorResult[] = []
      for (const payment of payments) {
        const result = target
          ? withObjective(
              await target.assignPayment(payment, rule.clientId ?? '', {}, context),
              rule.objective,
            )
          : hold('UNKNOWN_PROCESSOR', `There is no processor ${rule.processor}`)
        results.push({
          ...result,
          message: [`Rule “${rule.name}”`, result.message].filter(Boolean).join(': '),
        })
      }
      return results
    },
  }
}
