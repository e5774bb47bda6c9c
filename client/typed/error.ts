/** An entry of a response's top-level `errors`. */
export interface ApiError {
  message: string
  path?: readonly (string | number)[]
  extensions?: { code?: string }
}

interface Details {
  code: string
  status?: number
  errors?: readonly ApiError[]
  data?: unknown
  cause?: unknown
}

/** A call that failed. A mutation's expected failures are not thrown: they are in its payload's `errors`. */
export class RegdeskError extends Error {
  override name = 'RegdeskError'
  /** That of the API's first error, `NETWORK` for a failed connection, or `BAD_RESPONSE` for an answer that is not GraphQL. */
  readonly code: string
  /** The HTTP status, if an answer came. */
  readonly status: number | null
  readonly errors: readonly ApiError[]
  /** The part of the result that came in spite of the errors. */
  readonly data: unknown

  constructor(message: string, { code, status, errors = [], data = null, cause }: Details) {
    super(message, cause === undefined ? {} : { cause })
    this.code = code
    this.status = status ?? null
    this.errors = errors
    this.data = data
  }
}
