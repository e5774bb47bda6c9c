import type { SourceFile } from '../../platform/source-file.ts'
import { openText } from '../../platform/text/encoding.ts'
import { unreadable } from '../../platform/text/unreadable.ts'
import { tidy } from '../entry.ts'
import { isZip, openZip } from '../zip.ts'
import { delimitedTables } from './delimited.ts'
import { readHeadings } from './headings.ts'
import { headsOf, layoutOf, type Head } from './layout.ts'
import type { Columns, CsvProfile } from './profile.ts'
import { filledCount } from './table.ts'
import { isWorkbook, sheetsOf } from './workbook.ts'

const SHOWN_ROWS = 8

/** The top of a table, with our best guess, for staff to map. */
export interface TableSample {
  /** From the header, or from the first entry. All have the same length. */
  rows: string[][]
  hasHeader: boolean
  columns: Columns
}

export async function sampleTable(file: SourceFile, profiles: readonly CsvProfile[]): Promise<TableSample> {
  const zip = (await isZip(file)) ? await openZip(file) : null
  try {
    if (zip && !isWorkbook(zip)) unreadable(null, 'To map the columns of a file in a ZIP, unpack it first')
    const { heads, failure } = await headsOf(
      zip ? await sheetsOf(zip) : delimitedTables(await openText(file)),
    )
    const [head] = heads.sort((a, b) => usualWidth(b) - usualWidth(a))
    if (!head || usualWidth(head) < 2) throw failure ?? unreadable(null, 'The file is not a table')
    return sampleOf(head, profiles)
  } finally {
    zip?.close()
  }
}

/** The median number of cells, among the last rows, which are past any title. */
function usualWidth({ rows }: Head): number {
  const widths = rows
    .slice(-9)
    .map(({ cells }) => cells.length)
    .sort((a, b) => a - b)
  return widths[Math.floor(widths.length / 2)] ?? 0
}

function sampleOf(head: Head, profiles: readonly CsvProfile[]): TableSample {
  const layout = layoutOf(head, profiles)
  const fullest = Math.max(...head.rows.map(filledCount))
  const start =
    layout?.preamble.length ??
    head.rows.findIndex((row) => filledCount(row) * 2 > fullest && row.cells.length >= usualWidth(head))
  const rows = head.rows
    .slice(Math.max(start, 0))
    .slice(0, SHOWN_ROWS)
    .map(({ cells }) => cells)
  const [first = []] = rows
  const length = Math.max(...rows.map((cells) => cells.length))
  return {
    rows: rows.map((cells) => Array.from({ length }, (_, index) => tidy(cells[index]) ?? '')),
    hasHeader: layout ? Boolean(layout.header) : !first.some((cell) => /^[-+]?\d/.test(cell)),
    columns: layout?.columns ?? readHeadings(first).columns,
  }
}
