import { z } from 'zod'
import { groupBy } from '../../platform/collections.ts'
import { text } from '../../platform/input.ts'
import { decimalOf } from '../../platform/money.ts'
import { accept, decline, fail, hold, type OfferedPayment, type ProcessorResult } from '../processor.ts'

export const paymentOnWire = (payment: OfferedPayment): object => ({
  uuid: payment.uuid,
  date: payment.date,
  amount: decimalOf(payment.amount),
  currency: payment.amount.currency,
  account: payment.account.number,
  zone: payment.account.zone?.name ?? null,
  bankReference: payment.bankReference,
  counterpartyName: payment.counterpartyName,
  counterpartyAccount: payment.counterpartyAccount,
  variableSymbol: payment.variableSymbol,
  constantSymbol: payment.constantSymbol,
  specificSymbol: payment.specificSymbol,
  message: payment.message,
})

// Many JSON writers send null for what they leave out.
const words = (max = Infinity): z.ZodType<string | undefined> =>
  z
    .string()
    .max(max)
    .nullish()
    .transform((value) => value ?? undefined)

const wireResult = z.discriminatedUnion('outcome', [
  z.object({ outcome: z.literal('accepted'), objective: words(255), message: words() }),
  z.object({ outcome: z.literal('declined'), code: words(255), message: words() }),
  z.object({ outcome: z.literal('held'), code: text(), message: words(), field: words(255) }),
])

const wireAnswer = z.object({ results: z.array(z.unknown()) })
const named = z.object({ uuid: z.string().toLowerCase() })

/** One result for each payment, in order. Whatever is unclear is a failure, because it may have been booked. */
export function readResults(answer: unknown, payments: readonly OfferedPayment[]): ProcessorResult[] {
  const results = wireAnswer.safeParse(answer).data?.results
  if (!results) throw new Error('The answer has no list of results')
  const byUuid = groupBy(results, (result) => named.safeParse(result).data?.uuid)
  return payments.map(({ uuid }) => {
    const found = byUuid.get(uuid)
    if (!found) return fail('The answer has no result for this payment')
    if (found.length > 1) return fail('The answer has several results for this payment')
    const result = wireResult.safeParse(found[0]).data
    if (!result) return fail('The result for this payment is malformed')
    if (result.outcome === 'accepted') return accept(result)
    if (result.outcome === 'declined') return decline(result.message, result.code)
    return hold(result.code, result.message ?? '', result.field)
  })
}
