import { toDateColumn } from '../../platform/calendar.ts'
import type { BankAccount, Db } from '../../platform/database.ts'
import { gapBetween, type Balances } from '../../statements/statement.ts'

/** A document's first and last statement of one account and currency. */
interface Span {
  accountId: number
  currency: string
  first: Balances & { from: string }
  last: Balances & { to: string }
}

/** Compares where a document opens with where the statement stored before it closed. */
export class Continuity {
  readonly #spans = new Map<string, Span>()

  add({ id: accountId, currency: own }: BankAccount, balances: Balances): void {
    const { from, to } = balances
    if (!from || !to) return
    const dated = { ...balances, from, to }
    const currency = balances.currency ?? own
    const span = this.#spans.get(accountId + currency) ?? { accountId, currency, first: dated, last: dated }
    if (from < span.first.from) span.first = dated
    if (to >= span.last.to) span.last = dated
    this.#spans.set(accountId + currency, span)
  }

  async gaps(db: Db): Promise<string[]> {
    const warnings: string[] = []
    for (const { accountId, currency, first } of this.#spans.values()) {
      const where = { accountId, currency, date: { lte: toDateColumn(first.from) } }
      const previous = await db.closingBalance.findFirst({
        where,
        orderBy: [{ date: 'desc' }, { id: 'desc' }],
      })
      const gap = previous && gapBetween(previous.amount, first)
      if (gap) warnings.push(gap)
    }
    return warnings
  }

  async store(db: Db): Promise<void> {
    const data = [...this.#spans.values()].map(({ accountId, currency, last }) => ({
      accountId,
      currency,
      date: toDateColumn(last.to),
      amount: last.closing,
    }))
    await db.closingBalance.createMany({ data })
  }
}
