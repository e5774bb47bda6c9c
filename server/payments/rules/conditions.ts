import { z } from 'zod'
import type { PaymentRule } from '../../platform/database.ts'
import { clearable, decimal, text } from '../../platform/input.ts'
import { decimalOf, parseDecimal } from '../../platform/money.ts'
import { compilePattern, patternInput } from '../../platform/pattern.ts'
import { fold } from '../../platform/text/fold.ts'
import { accountKey } from '../../statements/account-number.ts'
import type { OfferedPayment } from '../processor.ts'

const orNull = <Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null> =>
  clearable(schema).transform((value) => value ?? null)
const unitsOf = (amount: string): bigint => parseDecimal(amount, 4) ?? 0n

export const ruleConditions = z
  .object({
    payerAccount: orNull(text(64).regex(/[1-9]/, 'Expected an account number')),
    payerName: orNull(patternInput),
    variableSymbol: orNull(text(35)),
    message: orNull(patternInput),
    minAmount: orNull(decimal),
    maxAmount: orNull(decimal),
  })
  .refine((conditions) => Object.values(conditions).some(Boolean), 'A rule needs at least one condition')
  .refine(
    ({ minAmount, maxAmount }) => !minAmount || !maxAmount || unitsOf(minAmount) <= unitsOf(maxAmount),
    { path: ['maxAmount'], error: 'It is less than the least amount' },
  )

export type Conditions = Pick<PaymentRule, keyof z.output<typeof ruleConditions>>

type Test = (payment: OfferedPayment) => boolean

/** A pattern without accents also matches text with them. */
function matcherOf(pattern: string): (text: string | null) => boolean {
  const matches = compilePattern(pattern)
  return (text) => text !== null && (matches(text) || (/\P{ASCII}/u.test(text) && matches(fold(text))))
}

/** All the conditions must hold. No rule takes a payment whose assignment staff have undone. */
export function compileRule({
  payerAccount,
  payerName,
  variableSymbol,
  message,
  minAmount,
  maxAmount,
}: Conditions): Test {
  const [key, symbol] = [payerAccount && accountKey(payerAccount), variableSymbol?.replace(/^0+/, '')]
  const [name, words] = [payerName && matcherOf(payerName), message && matcherOf(message)]
  return (payment) =>
    payment.round === 0 &&
    (symbol === undefined || symbol === (payment.variableSymbol ?? '')) &&
    (key === null || key === accountKey(payment.counterpartyAccount ?? '')) &&
    (!minAmount || unitsOf(decimalOf(payment.amount)) >= unitsOf(minAmount)) &&
    (!maxAmount || unitsOf(decimalOf(payment.amount)) <= unitsOf(maxAmount)) &&
    (!name || name(payment.counterpartyName)) &&
    (!words || words(payment.message))
}
