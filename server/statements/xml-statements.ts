import { unreadable } from '../platform/text/unreadable.ts'
import { xmlRecords, type XmlElement } from '../platform/text/xml.ts'
import type { StatementItem } from './parser.ts'

type Item<Kind> = Omit<Extract<StatementItem, { kind: Kind }>, 'kind'>

interface XmlFormat {
  /** The names of the elements that hold a statement, and of the one that holds an entry. */
  statements: string[]
  entry: string
  header(statement: XmlElement): Item<'statement'>
  balances(statement: XmlElement): Item<'balances'>
  readEntry(entry: XmlElement): StatementItem
}

/** Reads a format in which each statement has its header first and its entries somewhere inside. */
export async function* xmlStatements(
  text: AsyncIterable<string>,
  format: XmlFormat,
): AsyncIterable<StatementItem> {
  let open: XmlElement | undefined
  for await (const record of xmlRecords(text, [format.entry, ...format.statements])) {
    let statement: XmlElement | null = record
    while (statement && !format.statements.includes(statement.name)) statement = statement.parent
    if (!statement) unreadable(record.line, 'An entry stands outside any statement')
    if (statement !== open) yield { kind: 'statement', ...format.header(statement) }
    open = statement
    yield record === statement
      ? { kind: 'balances', ...format.balances(statement) }
      : format.readEntry(record)
  }
}
