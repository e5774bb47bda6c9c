import { quoted } from '../../platform/text/unreadable.ts'
import type { Body } from './body.ts'
import { askForMapping } from './layout.ts'
import type { Row } from './table.ts'
import { MONEY_IN, MONEY_OUT } from './vocabulary.ts'

/** What a cell such as `S` or `Odchozí platba` says of the money. */
export function directionOf(cell: string, body: Body): 'in' | 'out' | null {
  if (cell === '+' || cell === '-') return cell === '+' ? 'in' : 'out'
  const words = [body.word(cell), body.word(/^\S{3,}/.exec(cell)?.[0])]
  if (words.some((word) => MONEY_OUT.has(word))) return 'out'
  return words.some((word) => MONEY_IN.has(word)) ? 'in' : null
}

/** Looks for the column that signs the amounts of a file in which none has a sign of its own. */
export class DirectionSearch {
  #signed = false
  #candidates: number[]
  #moneyOut: { line: number; cell: string } | undefined

  constructor(readonly body: Body) {
    this.#candidates = body.unmapped
  }

  observe(row: Row): void {
    const { body } = this
    this.#signed ||=
      /[-−–(]|\d ?([SD]|DR)$/i.test(body.cell(row, 'amount')) ||
      Boolean(body.layout.columns.credit && body.layout.columns.debit)
    if (this.#signed) return
    // A lone dash is how many files write an empty cell.
    const says = (cell = ''): string | null => (cell === '-' ? null : directionOf(cell, body))
    this.#candidates = this.#candidates.filter((index) => says(row.cells[index]))
    const cell = body.unmapped
      .map((index) => row.cells[index] ?? '')
      .find((each) => each.length > 2 && says(each) === 'out')
    if (cell) this.#moneyOut ??= { line: row.line, cell }
  }

  /** The column's index. Taking money out for money in would credit it, so a doubt is put to staff. */
  decide(): number | undefined {
    const { columns, profile } = this.body.layout
    if (columns.direction) return columns.direction - 1
    if (this.#signed || profile) return undefined
    const [column] = this.#candidates
    if (column === undefined && this.#moneyOut) {
      const { line, cell } = this.#moneyOut
      askForMapping(
        `line ${line}: ${quoted(cell)} may mean money out, but no amount has a sign. Map the columns in the app, or add a profile`,
      )
    }
    return column
  }
}
