import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import { askForMapping } from './layout.ts'

/** Narrows down how a file spells something, such as its dates, by every cell that has one. */
export class Spellings<Way> {
  #possible: Way[]
  /** For each pair of ways, the first cell that they read differently. */
  readonly #doubts: { ways: [Way, Way]; line: number; cell: string }[] = []

  constructor(
    ways: readonly Way[],
    readonly read: (cell: string, way: Way) => string | null,
    readonly noun: string,
  ) {
    this.#possible = [...ways]
  }

  observe(cell: string, line: number): void {
    if (!cell || this.#possible.length === 1) return
    const readings = this.#possible.flatMap((way) => {
      const value = this.read(cell, way)
      return value === null ? [] : [{ way, value }]
    })
    // A cell that fits no way says nothing here; it is refused when its row is read.
    if (readings.length === 0) return
    this.#possible = readings.map(({ way }) => way)
    for (const one of readings) {
      for (const other of readings) {
        const known = this.#doubts.some(({ ways }) => ways[0] === one.way && ways[1] === other.way)
        if (one.value !== other.value && !known) this.#doubts.push({ ways: [one.way, other.way], line, cell })
      }
    }
  }

  /** `preferred` decides only where the file does not. `question` says how to give one. */
  decide(preferred: Way | null | undefined, question: string): (cell: string, line: number) => string {
    const doubt = this.#doubts.find(({ ways }) => ways.every((way) => this.#possible.includes(way)))
    const chosen = this.#possible.find((way) => way === preferred)
    if (doubt && chosen === undefined) {
      const readings = doubt.ways.map((way) => this.read(doubt.cell, way)).join(' or ')
      askForMapping(`line ${doubt.line}: ${quoted(doubt.cell)} could be ${readings}. ${question}`)
    }
    const way = (chosen ?? this.#possible[0]) as Way
    return (cell, line) => this.read(cell, way) ?? unreadable(line, `${quoted(cell)} is not ${this.noun}`)
  }
}
