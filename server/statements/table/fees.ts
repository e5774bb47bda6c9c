import { unitsOf } from '../entry.ts'
import { unsigned } from '../spelling/amounts.ts'
import type { Body } from './body.ts'
import type { Survey } from './survey.ts'
import type { Row } from './table.ts'

interface Step {
  amount: bigint
  fee: bigint
  balance: bigint
}

export const feeOf = (row: Row, survey: Survey): bigint =>
  unitsOf(unsigned(survey.amount(row, 'fee') ?? '0'), row.line)

/** Whether the running balance moves by the amount less the fee, in a file listed in either direction. */
export async function feesAreOnTop(
  body: Body,
  survey: Survey,
  amountOf: (row: Row) => string,
): Promise<boolean> {
  if (!body.layout.columns.fee || !body.layout.columns.balance) return false
  const lastByCurrency = new Map<string, Step>()
  let [onTop, included] = [0, 0]
  const weigh = (step: Step, before: Step): void => {
    if (step.fee === 0n) return
    if (step.balance - before.balance === step.amount - step.fee) onTop++
    if (step.balance - before.balance === step.amount) included++
  }

  for await (const rows of body.rows()) {
    for (const row of rows) {
      const balance = row.kind === 'entry' && survey.amount(row, 'balance')
      if (!balance) continue
      const step = {
        amount: unitsOf(amountOf(row), row.line),
        fee: feeOf(row, survey),
        balance: unitsOf(balance, row.line),
      }
      const neighbour = lastByCurrency.get(body.cell(row, 'currency'))
      if (neighbour) {
        weigh(step, neighbour)
        weigh(neighbour, step)
      }
      lastByCurrency.set(body.cell(row, 'currency'), step)
    }
  }
  return onTop > included
}
