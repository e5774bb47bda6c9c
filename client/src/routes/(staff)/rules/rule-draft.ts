import type { RuleConditions, RuleFieldsFragment } from '$lib/api/generated.ts'
import { plainDecimal } from '$lib/format.ts'
import type { Assigned } from '../payments/[uuid]/assignment-draft.svelte.ts'

export const CONDITIONS = [
  'payerAccount',
  'payerName',
  'variableSymbol',
  'message',
  'minAmount',
  'maxAmount',
] as const

export type TypedConditions = Partial<Record<(typeof CONDITIONS)[number], string>>

export const conditionsOf = (typed: TypedConditions): RuleConditions => ({
  ...typed,
  minAmount: plainDecimal(typed.minAmount),
  maxAmount: plainDecimal(typed.maxAmount),
})

const literally = (text: string): string => `^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`

/** "Always do this": the same assignment for the same payer, for staff to check before it is saved. */
export const ruleFrom = ({ payment, processor, clientId }: Assigned): Partial<RuleFieldsFragment> => ({
  name: payment.counterpartyName ?? payment.counterpartyAccount ?? '',
  payerAccount: payment.counterpartyAccount,
  payerName:
    !payment.counterpartyAccount && payment.counterpartyName ? literally(payment.counterpartyName) : null,
  processor,
  clientId,
})
