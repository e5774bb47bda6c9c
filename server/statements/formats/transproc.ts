import { joinAccount } from '../account-number.ts'
import { defineParser, unreadable, type StatementItem } from '../parser.ts'
import { rootName, xmlRecords, type XmlElement } from '../xml.ts'

const BOOKED = '1'
const REVERSAL = '2'

export const transproc = defineParser({
  format: 'transproc-xml',
  recognises: (head) => rootName(head) === 'statements',

  async *read({ text }) {
    let open: XmlElement | undefined
    for await (const record of xmlRecords(text(), ['item', 'statement', 'statements'])) {
      // The tool that writes this format gives a bare root when there is nothing new.
      if (record.name === 'statements') {
        if (!open && record.children.length === 0) yield { kind: 'statement', account: null }
        continue
      }
      const statement = record.name === 'item' ? record.parent?.parent : record
      if (statement?.name !== 'statement') unreadable(record.line, 'An item stands outside statement/items')
      if (statement !== open) yield { kind: 'statement', account: accountOf(statement) }
      open = statement
      yield record === statement
        ? { kind: 'balances', opening: record.textAt('old_balance'), closing: record.textAt('balance') }
        : readItem(record)
    }
  },
})

const accountOf = (element: XmlElement): string | null =>
  joinAccount(element.textAt('account_number'), element.textAt('account_bank_code'))

function readItem(item: XmlElement): StatementItem {
  const { line } = item
  if ((item.textAt('status') ?? BOOKED) !== BOOKED) return { kind: 'pending', line }
  return {
    kind: 'entry',
    line,
    date: item.textAt('date')?.slice(0, 10) ?? unreadable(line, 'The item has no date'),
    amount: item.textAt('price') ?? unreadable(line, 'The item has no price'),
    bankReference: item.textAt('ident'),
    counterpartyName: item.textAt('name'),
    counterpartyAccount: accountOf(item),
    variableSymbol: item.textAt('var_symbol'),
    constantSymbol: item.textAt('const_symbol'),
    specificSymbol: item.textAt('spec_symbol'),
    message: item.textAt('memo'),
    reversal: item.textAt('code') === REVERSAL,
  }
}
