export interface Problem {
  /** Stable and machine-readable, such as `NOT_FOUND`. */
  code: string
  /** Dotted path of the input at fault, if one is. */
  field: string | null
  message: string
}

/** An expected failure, fit to show to whoever asked. Anything else that is thrown is a fault. */
export class Refusal extends Error {
  override name = 'Refusal'

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join('\n'))
  }

  /** The same problems, each saying where it was found. */
  within(place: string): Refusal {
    return new Refusal(
      this.problems.map((problem) => ({ ...problem, message: `${place}: ${problem.message}` })),
    )
  }
}

export function refuse(code: string, message: string, field: string | null = null): never {
  throw new Refusal([{ code, field, message }])
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

/** The `code` that Node, PostgreSQL and Prisma put on their errors. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined
}
