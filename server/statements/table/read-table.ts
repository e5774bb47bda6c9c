import { formatDecimal } from '../../platform/money.ts'
import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import { joinAccount } from '../account-number.ts'
import { SUM_DIGITS, unitsOf } from '../entry.ts'
import type { EntryItem, StatementItem, TableOptions } from '../parser.ts'
import { currencyIn, unsigned } from '../spelling/amounts.ts'
import { Body } from './body.ts'
import { directionOf } from './direction.ts'
import { feeOf, feesAreOnTop } from './fees.ts'
import { findLayout, headerKey, type Layout } from './layout.ts'
import { readPreamble } from './preamble.ts'
import type { ColumnRole } from './profile.ts'
import { surveyTable, type Survey } from './survey.ts'
import type { Row, Table } from './table.ts'
import { YES } from './vocabulary.ts'

/** Reads whichever of the candidates is a table of entries. It goes through it twice: to survey, then to read. */
export async function* readTable(
  tables: readonly Table[],
  options: TableOptions,
): AsyncIterable<StatementItem> {
  const layout = await findLayout(tables, options.profiles)
  const { account, currency, ...balances } = readPreamble(layout.preamble)
  const survey = await surveyTable(new Body(layout), options)
  const body = new Body(placeEitherAccount(layout, survey, account))
  const onTop = await feesAreOnTop(body, survey, (row) => amountOf(row, body, survey))

  const dialect = layout.header ? headerKey(layout.header.cells) : layout.profile?.name
  yield { kind: 'statement', account, currency: layout.currency ?? currency, dialect }
  for await (const rows of body.rows()) {
    for (const row of rows) {
      if (row.kind === 'entry') yield readEntry(row, body, survey, onTop)
      else if (row.kind === 'pending') yield { kind: 'pending', line: row.line }
      else if (row.kind === 'total')
        yield { kind: 'warning', message: `Skipped line ${row.line}, which looks like a total or a balance` }
      else balances[row.kind] = (row.kind === 'opening' && balances.opening) || balanceOf(row, body, survey)
    }
  }
  yield { kind: 'balances', ...balances }
}

function placeEitherAccount(
  layout: Layout,
  { oneAccountThroughout }: Survey,
  inPreamble: string | null,
): Layout {
  const { columns, eitherAccount } = layout
  const ours = columns.counterpartyAccount ?? (!columns.account && !inPreamble && oneAccountThroughout)
  return { ...layout, columns: { [ours ? 'account' : 'counterpartyAccount']: eitherAccount, ...columns } }
}

function balanceOf(row: Row, body: Body, survey: Survey): string | undefined {
  if (/^[-+\d][\d\s.,']*$/.test(body.cell(row, 'balance'))) return survey.amount(row, 'balance') ?? undefined
  return /^[-+\d][\d\s.,']*$/.test(body.cell(row, 'amount')) ? amountOf(row, body, survey) : undefined
}

function amountOf(row: Row, body: Body, survey: Survey): string {
  const { line } = row
  const [credit, debit] = [survey.amount(row, 'credit'), survey.amount(row, 'debit')]
  const amount = survey.amount(row, 'amount')
  const { columns } = body.layout
  // An amount beside both of these columns may have no sign.
  if ((credit ?? debit) && (amount === null || (columns.credit && columns.debit))) {
    const out = unitsOf(debit ?? '0', line) * (survey.positiveDebits ? 1n : -1n)
    return formatDecimal(unitsOf(credit ?? '0', line) - out, SUM_DIGITS)
  }
  if (amount === null) unreadable(line, 'The row has no amount')
  if (survey.direction === undefined) return amount
  const direction = row.cells[survey.direction] ?? ''
  if (directionOf(direction, body) === 'out') return `-${unsigned(amount)}`
  if (directionOf(direction, body) === 'in' || amount.startsWith('-')) return amount
  unreadable(line, `Cannot tell whether ${quoted(direction)} means money in or out`)
}

function readEntry(row: Row, body: Body, survey: Survey, feeOnTop: boolean): EntryItem {
  const { line } = row
  const text = (role: ColumnRole): string => body.cell(row, role)
  const digits = (role: ColumnRole): string => restoreDigits(text(role), line)
  const booked = amountOf(row, body, survey)
  const amount = feeOnTop ? formatDecimal(unitsOf(booked, line) - feeOf(row, survey), SUM_DIGITS) : booked
  const [near, far] = amount.startsWith('-')
    ? (['payeeName', 'payerName'] as const)
    : (['payerName', 'payeeName'] as const)
  return {
    kind: 'entry',
    line,
    date: survey.date(text('date') || text('valueDate') || unreadable(line, 'The row has no date'), line),
    amount,
    currency: currencyOf(text('amount') || text('credit') || text('debit'), text('currency')),
    account: joinAccount(digits('account'), digits('accountBank')),
    bankReference: digits('bankReference'),
    // Where a file has only one of the two, it holds the other side whichever way the money went.
    counterpartyName: text('counterpartyName') || text(body.layout.columns[near] ? near : far),
    counterpartyAccount: joinAccount(digits('counterpartyAccount'), digits('counterpartyBank')),
    variableSymbol: digits('variableSymbol'),
    constantSymbol: digits('constantSymbol'),
    specificSymbol: digits('specificSymbol'),
    message: text('message') || text('note'),
    reversal: YES.has(body.word(text('reversal'))),
  }
}

/** What stands beside the amount outranks the column, except for `$`, which is many currencies. */
function currencyOf(amount: string, column: string): string {
  const named = (column.length < 3 && currencyIn(column)) || column
  return (named && amount.includes('$') ? named : currencyIn(amount)) ?? named
}

/** Undoes what a spreadsheet does to digits that it takes for a number: `123.0`, `1,234,567` or `6.17E+02`. */
function restoreDigits(cell: string, line: number): string {
  if (/^\d*$/.test(cell)) return cell
  const [, first, rest = '', exponent] = /^(\d)(?:[.,](\d+))?E\+(\d\d)$/i.exec(cell) ?? []
  if (first && rest.length < Number(exponent)) {
    unreadable(
      line,
      `A spreadsheet has rounded a long number to ${quoted(cell)}. Use the bank's own file, or keep that column as text`,
    )
  }
  if (first) return first + rest.slice(0, Number(exponent))
  const whole = cell.normalize('NFKC').replace(/^([\d ,.']+)[.,]0{1,2}$/, '$1')
  return /^\d{1,3}([ ,.']\d{3})+$/.test(whole) ? whole.replace(/\D/g, '') : whole
}
