import { codeOf, messageOf, Refusal } from './refusal.ts'

// Neither pg nor Prisma gives every lost connection a code.
const LOST_DATABASE =
  /Can't reach database|Server has closed the connection|Connection terminated|terminating connection|not queryable|database system is (shutting down|starting up|in recovery|not yet accepting)|not currently accepting connections|too many clients|timeout exceeded when trying to connect|connect ENOENT .*PGSQL/

/** The refusal that an error amounts to, if it is one, or is PostgreSQL's word on a NUL, a deadlock, a time-out or a lost connection. */
export function asRefusal(error: unknown): Refusal | null {
  if (error instanceof Refusal) return error
  if (messageOf(error).includes('invalid byte sequence for encoding')) {
    return new Refusal([
      { code: 'INVALID', field: null, message: 'The input contains a character that is not text' },
    ])
  }
  if (/40P01|deadlock detected|a deadlock/.test(messageOf(error))) {
    return new Refusal([
      { code: 'BUSY', field: null, message: 'It collided with another change, and did nothing. Try again' },
    ])
  }
  if (messageOf(error).includes('due to statement timeout')) {
    return new Refusal([
      { code: 'TIMED_OUT', field: null, message: 'The database took too long. Ask for less, or try again' },
    ])
  }
  const refused =
    error instanceof Error &&
    error.name.startsWith('Prisma') &&
    /^(ECONN|ENOENT|EPIPE)/.test(codeOf(error) ?? '')
  if (!refused && !LOST_DATABASE.test(messageOf(error))) return null
  return new Refusal([
    { code: 'DATABASE_UNAVAILABLE', field: null, message: 'The database is not reachable' },
  ])
}
