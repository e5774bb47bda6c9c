import { pipeline, Readable } from 'node:stream'
import { CsvError, parse } from 'csv-parse'
import { joinAccount } from '../account-number.ts'
import { defineParser, quoted, unreadable, type StatementItem } from '../parser.ts'
import { EBANKA, type Column, type CsvProfile } from '../table/profile.ts'

export const csv = defineParser({
  format: 'csv',
  recognises: (head) => /^\s*"?\d\d?\.\d\d?\.\d{4}"?;/.test(head),

  async *read({ text, profiles }) {
    const parser = parse({
      delimiter: ';',
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_quotes: true,
      relax_column_count: true,
      skip_records_with_empty_values: true,
      trim: true,
      info: true,
    })
    const rows: AsyncIterable<{ record: string[]; info: { lines: number } }> = pipeline(
      Readable.from(text()),
      parser,
      () => {},
    )
    let profile: CsvProfile | undefined
    try {
      for await (const { record, info } of rows) {
        profile ??= [...profiles, EBANKA].find(({ columnCount }) => columnCount === record.length)
        if (!profile) unreadable(info.lines, `No profile has ${record.length} columns`)
        yield readRow(record, info.lines, profile)
      }
    } catch (error) {
      if (error instanceof CsvError) unreadable(null, error.message)
      throw error
    }
  },
})

function readRow(cells: string[], line: number, { columns, columnCount, booked }: CsvProfile): StatementItem {
  if (cells.length !== columnCount)
    unreadable(line, `Expected ${columnCount} columns, found ${cells.length}. Is the file cut short?`)
  const cell = (column: Column): string => cells[(columns[column] ?? 0) - 1] ?? ''
  if (booked && !booked.includes(cell('status'))) return { kind: 'pending', line }
  const [, day = '', month = '', year] =
    /^(\d\d?)\.(\d\d?)\.(\d{4})\b/.exec(cell('date')) ??
    unreadable(line, `${quoted(cell('date'))} is not a date`)
  return {
    kind: 'entry',
    line,
    date: `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
    amount: cell('amount').replace(/\s/g, '').replace(',', '.'),
    currency: cell('currency'),
    account: joinAccount(cell('account'), cell('accountBank')),
    bankReference: cell('bankReference'),
    counterpartyName: cell('counterpartyName'),
    counterpartyAccount: joinAccount(cell('counterpartyAccount'), cell('counterpartyBank')),
    variableSymbol: cell('variableSymbol'),
    constantSymbol: cell('constantSymbol'),
    specificSymbol: cell('specificSymbol'),
    message: cell('message'),
  }
}
