import type { TableOptions } from '../parser.ts'
import { DECIMAL_MARKS, readAmount, type DecimalMark } from '../spelling/amounts.ts'
import { DATE_ORDERS, readDate, type DateOrder } from '../spelling/dates.ts'
import type { Body } from './body.ts'
import { DirectionSearch } from './direction.ts'
import type { ColumnRole } from './profile.ts'
import { Spellings } from './spellings.ts'
import type { Row } from './table.ts'

/** What only the whole file can tell. */
export interface Survey {
  date(cell: string, line: number): string
  /** The amount in a column, or null where the cell is empty. */
  amount(row: Row, role: ColumnRole): string | null
  /** The index of the column that gives unsigned amounts their sign. */
  direction: number | undefined
  /** Whether the debit column is written without signs, so that a minus there is money coming back. */
  positiveDebits: boolean
  /** Whether a column called just "account" has one value for different counterparties, and so is ours. */
  oneAccountThroughout: boolean
}

const AMOUNT_ROLES = ['amount', 'credit', 'debit', 'fee', 'balance'] as const

export async function surveyTable(body: Body, options: TableOptions): Promise<Survey> {
  const { columns, eitherAccount, profile } = body.layout
  const dates = new Spellings<DateOrder>(DATE_ORDERS, readDate, 'a date')
  const amounts = new Spellings<DecimalMark>(DECIMAL_MARKS, readAmount, 'an amount')
  const isNumeric = (row: Row, role: ColumnRole): boolean => row.numeric?.[(columns[role] ?? 0) - 1] === true
  const [accounts, names] = [new Set<string | undefined>(), new Set<string>()]
  const direction = new DirectionSearch(body)
  let positiveDebits = false

  for await (const rows of body.rows()) {
    for (const row of rows) {
      if (row.kind !== 'entry') continue
      dates.observe(body.cell(row, 'date'), row.line)
      dates.observe(body.cell(row, 'valueDate'), row.line)
      for (const role of AMOUNT_ROLES)
        if (!isNumeric(row, role)) amounts.observe(body.cell(row, role), row.line)
      direction.observe(row)
      positiveDebits ||= /^[^-−–(]*[1-9][^-−–(]*$/.test(body.cell(row, 'debit'))
      if (eitherAccount && accounts.size < 2) accounts.add(row.cells[eitherAccount - 1])
      if (names.size < 2) names.add(body.cell(row, 'counterpartyName') || body.cell(row, 'payerName'))
    }
  }

  const date = dates.decide(
    options.dateOrder ?? profile?.dateOrder,
    'Say which comes first: in the app, or with --date-order',
  )
  const amount = amounts.decide(
    options.decimalMark ?? profile?.decimalMark,
    'Say which the decimal mark is: in the app, or with --decimal-mark',
  )
  return {
    date,
    amount(row, role) {
      const cell = body.cell(row, role)
      if (!cell || cell === '-') return null
      return isNumeric(row, role) ? cell : amount(cell, row.line)
    },
    direction: direction.decide(),
    positiveDebits,
    oneAccountThroughout: accounts.size === 1 && (names.size > 1 || names.has('')),
  }
}
