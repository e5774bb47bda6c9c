import { Refusal, type Problem } from './refusal.ts'

const MOST_PROBLEMS = 1000

export type Outcome = 'created' | 'updated' | 'unchanged' | 'deleted'
export type LoadTally = Record<Outcome, number>

/** A line of one of a load's files. */
export interface Place {
  /** The file's position in the load. */
  file: number
  line: number
  /** What `line` counts, if not lines. */
  unit?: string
}

/** What a load did, what it left out, and what is wrong with its files. */
export class LoadReport {
  readonly tally: LoadTally = { created: 0, updated: 0, unchanged: 0, deleted: 0 }
  readonly #problems: [Place, Problem][] = []
  readonly #notes = new Map<string, { count: number; first: Place }>()

  constructor(private readonly fileNames: readonly string[]) {}

  /** Something to warn of. Each wording is reported once, with a count. */
  note(place: Place, wording: string): void {
    const note = this.#notes.get(wording) ?? { count: 0, first: place }
    this.#notes.set(wording, { ...note, count: note.count + 1 })
  }

  get warnings(): string[] {
    return [...this.#notes].map(
      ([wording, { count, first }]) =>
        `${this.#name(first)}${count > 1 ? ` and ${(count - 1).toLocaleString('en')} more` : ''}: ${wording}`,
    )
  }

  /** The load goes on, to find the other bad lines, and is refused at its end. */
  reject(place: Place, problems: readonly Problem[]): void {
    for (const problem of problems) this.#problems.push([place, problem])
    if (this.#problems.length >= MOST_PROBLEMS) this.refuseIfBad()
  }

  /** A `catch` handler that takes a refusal down against a line. */
  rejecting(place: Place): (error: unknown) => void {
    return (error) => {
      if (!(error instanceof Refusal) || error instanceof LoadRefusal) throw error
      this.reject(place, error.problems)
    }
  }

  refuseIfBad(): void {
    if (this.#problems.length === 0) return
    const problems = this.#problems
      .sort(([a], [b]) => a.file - b.file || a.line - b.line)
      .map(([place, { code, field, message }]) => ({
        code,
        field: null,
        message: [this.#name(place), field, message].filter(Boolean).join(': '),
      }))
    if (problems.length >= MOST_PROBLEMS)
      problems.push({ code: 'LIMIT_EXCEEDED', field: null, message: 'Stopped after 1,000 problems' })
    throw new LoadRefusal(problems)
  }

  #name({ file, line, unit = 'line' }: Place): string {
    return `${this.fileNames[file]}, ${unit} ${line}`
  }
}

/** Its problems name their files already. */
class LoadRefusal extends Refusal {
  override within(): Refusal {
    return this
  }
}
