import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import { askForMapping, headerKey, type Layout } from './layout.ts'
import { readPreamble } from './preamble.ts'
import type { ColumnRole } from './profile.ts'
import type { Row } from './table.ts'
import { BOOKED, CLOSING, NOT_BOOKED, OPENING, TOTALS, wordKey } from './vocabulary.ts'

type RowKind = 'entry' | 'pending' | 'total' | 'opening' | 'closing'

interface BodyRow extends Row {
  kind: RowKind
}

/** The rows below the header that mean something: totals, footers and repeated headers are left out. */
export class Body {
  /** The indexes of the columns that have no role. */
  readonly unmapped: number[]
  readonly #booked: Set<string> | undefined
  readonly #keys = new Map<string, string>()

  constructor(readonly layout: Layout) {
    const mapped = Object.values(layout.columns)
    this.unmapped = Array.from({ length: layout.width }, (_, index) => index).filter(
      (index) => !mapped.includes(index + 1),
    )
    const booked = layout.profile?.booked
    this.#booked = booked?.length ? new Set(booked.map(statusKey)) : undefined
  }

  cell({ cells }: Row, role: ColumnRole): string {
    const column = this.layout.columns[role]
    return column ? (cells[column - 1] ?? '') : ''
  }

  /** The cell as a word of the vocabulary. A column repeats few of them, so they are remembered. */
  word(cell: string | undefined = ''): string {
    if (cell.length > 30) return ''
    const known = this.#keys.get(cell)
    if (known !== undefined) return known
    const key = statusKey(cell)
    if (this.#keys.size < 1000) this.#keys.set(cell, key)
    return key
  }

  async *rows(): AsyncIterable<BodyRow[]> {
    const { table, header, preamble, width } = this.layout
    const after = (header ?? preamble.at(-1))?.line ?? 0
    let allFull = true
    for await (const batch of table.rows()) {
      const rows: BodyRow[] = []
      for (const row of batch) {
        if (row.line <= after) continue
        const full = row.cells.length >= width
        const kind = this.#kindOf(row)
        // Some programs drop a row's empty last cells, but then not only in the last row.
        if (row.unended && !full && allFull && (kind || /^\d/.test(row.cells[0] ?? ''))) {
          unreadable(
            row.line,
            `The file is cut short: its last row has ${row.cells.length} of ${width} columns`,
          )
        }
        if (!kind) continue
        if (row.cells.length > width && row.cells.slice(width).some(Boolean)) {
          unreadable(
            row.line,
            `The row has ${row.cells.length} columns, not ${width}. A separator in a text may lack its quotes`,
          )
        }
        allFull &&= full
        rows.push(Object.assign(row, { kind }))
      }
      yield rows
    }
  }

  #kindOf(row: Row): RowKind | null {
    const date = this.cell(row, 'date') || this.cell(row, 'valueDate')
    const amount = this.cell(row, 'amount') || this.cell(row, 'credit') || this.cell(row, 'debit')
    const dated = /\d/.test(date)
    const { header } = this.layout
    if (!dated && header && headerKey(row.cells) === headerKey(header.cells)) return null

    if (!dated) this.#refuseAnotherAccount(row)

    // A payer can write any message, so only a row without a counterparty can be a balance.
    if (
      !dated ||
      !(['counterpartyName', 'payerName', 'counterpartyAccount', 'bankReference'] as const).some((role) =>
        this.cell(row, role),
      )
    ) {
      const words = row.cells.map((cell) => this.word(cell))
      if (words.some((word) => OPENING.has(word))) return 'opening'
      if (words.some((word) => CLOSING.has(word))) return 'closing'
      if (words.some((word) => TOTALS.has(word))) return dated ? 'total' : null
    }
    // Without an amount it is a footer, unless its date is nothing but a date.
    if (!amount && !/^[\d\s./:T-]{6,}$/.test(date)) return null
    return this.#isBooked(row, date) ? 'entry' : 'pending'
  }

  /** The entries below such a line would be put on the account that the top of the file names. */
  #refuseAnotherAccount(row: Row): void {
    const { account } = readPreamble([row])
    if (account && account !== readPreamble(this.layout.preamble).account) {
      unreadable(row.line, `Another account (${account}) starts here. Save each account as a file of its own`)
    }
  }

  #isBooked(row: Row, date: string): boolean {
    const status = this.cell(row, 'status')
    if (this.#booked && this.layout.columns.status) return this.#booked.has(this.word(status))
    if (BOOKED.has(this.word(status))) return true
    const hints = [status, date, ...this.unmapped.map((index) => row.cells[index])]
    if (hints.some((hint) => NOT_BOOKED.has(this.word(hint)))) return false
    if (!status) return true
    askForMapping(
      `line ${row.line}: Cannot tell whether the status ${quoted(status)} means booked. Say so in the app, or in a profile`,
    )
  }
}

/** A spreadsheet may write the status 2 as 2.0. */
const statusKey = (status: string): string => wordKey(status.replace(/^(\d+)[.,]0+$/, '$1'))
