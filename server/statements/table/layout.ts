import { Refusal, refuse } from '../../platform/refusal.ts'
import { unreadable } from '../../platform/text/unreadable.ts'
import { DECIMAL_MARKS, readAmount } from '../spelling/amounts.ts'
import { DATE_ORDERS, readDate } from '../spelling/dates.ts'
import { readHeadings, type Headings } from './headings.ts'
import { BUILT_IN_PROFILES, hasDateAndAmount, type Columns, type CsvProfile } from './profile.ts'
import { filledCount, firstRows, type Row, type Table } from './table.ts'
import { wordKey } from './vocabulary.ts'

/** The header must come within this many rows. */
const HEAD_ROWS = 60

/** Where a table's entries start, and what each column holds. */
export interface Layout extends Headings {
  table: Table
  profile?: CsvProfile
  header?: Row
  /** The rows above the header, or above the first entry. */
  preamble: Row[]
  width: number
}

export interface Head {
  table: Table
  rows: Row[]
}

export function askForMapping(cause: string): never {
  refuse('NEEDS_MAPPING', cause)
}

/** The top of each candidate. A separator that cannot even parse it is dropped, unless none does better. */
export async function headsOf(tables: readonly Table[]): Promise<{ heads: Head[]; failure?: Refusal }> {
  const heads: Head[] = []
  let failure: Refusal | undefined
  for (const table of tables) {
    try {
      heads.push({ table, rows: await firstRows(table, HEAD_ROWS) })
    } catch (error) {
      if (!(error instanceof Refusal) || table.sheet !== undefined) throw error
      failure ??= error
    }
  }
  return { heads, failure }
}

export async function findLayout(tables: readonly Table[], profiles: readonly CsvProfile[]): Promise<Layout> {
  const { heads, failure } = await headsOf(tables)
  const layouts = heads.flatMap((head) => layoutOf(head, profiles) ?? [])
  const [layout] = layouts.sort((a, b) => Object.keys(b.columns).length - Object.keys(a.columns).length)
  if (!layout)
    throw (
      failure ??
      askForMapping(
        'Cannot tell which columns hold the date and the amount. Map them in the app, or add a profile',
      )
    )
  if (layouts.length > 1 && layout.table.sheet !== undefined) {
    unreadable(
      null,
      `Several sheets hold entries (${layouts.map(({ table }) => table.sheet).join(', ')}). Save each as a file of its own`,
    )
  }
  if (layout.contested)
    askForMapping(`Two columns could hold the ${layout.contested}. Map them in the app, or add a profile`)
  return layout
}

export function layoutOf({ table, rows }: Head, profiles: readonly CsvProfile[]): Layout | undefined {
  const under = (header: Row, rest: Headings & Pick<Layout, 'profile'>): Layout => ({
    ...rest,
    table,
    header,
    preamble: rows.slice(0, rows.indexOf(header)),
    width: header.cells.length,
  })
  for (const profile of profiles) {
    const header = profile.header && rows.find(({ cells }) => sameHeader(cells, profile.header ?? []))
    if (header)
      return under(header, {
        profile,
        columns: profile.columns,
        currency: readHeadings(header.cells).currency,
      })
  }

  // A summary above the table may have a date and an amount too, but fewer other columns.
  const headed = rows
    .map((row) => ({ row, headings: readHeadings(row.cells) }))
    .filter(({ headings }) => hasDateAndAmount(headings.columns))
  const [best] = headed.sort(
    (a, b) => Object.keys(b.headings.columns).length - Object.keys(a.headings.columns).length,
  )
  if (best) return under(best.row, best.headings)

  const profile = [...profiles, ...BUILT_IN_PROFILES].find(
    (each) => !each.header && rows.some((row) => fits(row, each)),
  )
  if (!profile) return undefined
  const { columns, columnCount: width } = profile
  // Half an entry is a damaged entry, which must be refused and not skipped as a title.
  const start = rows.findIndex(
    (row) =>
      (hasDate(row, columns) || hasAmount(row, columns)) &&
      filledCount(row) * 2 > Object.keys(columns).length,
  )
  return { table, profile, columns, width, preamble: rows.slice(0, Math.max(start, 0)) }
}

export const headerKey = (cells: readonly string[]): string =>
  cells
    .map(wordKey)
    .join(',')
    .replace(/^,+$|,+$/, '')

const sameHeader = (one: readonly string[], other: readonly string[]): boolean =>
  headerKey(one) === headerKey(other)

function fits(row: Row, { columns, columnCount }: CsvProfile): boolean {
  const { cells, numeric } = row
  const currency = columns.currency ? cells[columns.currency - 1] : 'any'
  // A workbook does not store the empty cells at the end of a row.
  const asWide =
    (cells.length >= columnCount || numeric !== undefined) && !cells.slice(columnCount).some(Boolean)
  return asWide && hasDate(row, columns) && hasAmount(row, columns) && /^[a-z]{3}$/i.test(currency ?? '')
}

const cellsAt = ({ cells }: Row, ...columns: (number | undefined)[]): string[] =>
  columns.map((column) => cells[(column ?? 0) - 1] ?? '')

const hasDate = (row: Row, { date, valueDate }: Columns): boolean =>
  cellsAt(row, date, valueDate).some((cell) => DATE_ORDERS.some((order) => readDate(cell, order)))

const hasAmount = (row: Row, { amount, credit, debit }: Columns): boolean =>
  cellsAt(row, amount, credit, debit).some((cell) => DECIMAL_MARKS.some((mark) => readAmount(cell, mark)))
