import { decline, defineProcessor, type Processor } from '../processor.ts'
import { ignore } from './ignore.ts'

/** Marks the place of staff's rules in the chain. They pass payments to other processors; it gets those left over. */
export const rules = defineProcessor({
  name: 'rules',
  defaultObjective: 'By a rule',
  processPayments: (payments) => payments.map(() => decline('No rule matches it', 'NO_RULE')),
})

/** A chain that does not name `rules` has them last, before `ignore`. */
export function withRules(chain: readonly Processor[]): readonly Processor[] {
  if (chain.includes(rules)) return chain
  return chain.toSpliced(chain.at(-1) === ignore ? -1 : chain.length, 0, rules)
}
