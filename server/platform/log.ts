import { pino } from 'pino'
import { codeOf, messageOf } from './refusal.ts'

export const LOG_LEVELS = ['info', 'warn', 'error', 'silent'] as const

const MOST_UNWRITTEN_BYTES = 8 * 1024 * 1024

// What PostgreSQL, Prisma and Node quote in a message is data, unless it names a part of the database.
const DATA = [
  /(?<=\)=\(|Failing row contains \().*(?=\))/g,
  /(?<=:\/\/)\S+/g,
  /[^\s<>"'(]{1,64}@[^\s<>"')]+/g,
]
const QUOTED = /((?:constraint|relation|column|table|type) )?("[^"]*"|(?<!\w)'[^']*')/g

const withoutData = (text: string): string =>
  DATA.reduce((rest, pattern) => rest.replace(pattern, '…'), text.slice(0, 2000)).replace(
    QUOTED,
    (whole, part?: string) => (part ? whole : '"…"'),
  )

/** Enough to find a fault. Its other properties, such as a failing row or a query's arguments, are left out. */
export function describeFault(error: unknown): {
  type: string
  code?: string
  message: string
  stack: string[]
} {
  const isPrisma = error instanceof Error && error.name.startsWith('Prisma')
  const message = messageOf(error).trim()
  return {
    type: error instanceof Error ? error.name : typeof error,
    code: codeOf(error),
    // Prisma prints the whole call before the cause.
    message: withoutData(isPrisma ? message.slice(message.lastIndexOf('\n') + 1) : message),
    stack: (error instanceof Error && error.stack?.replace(error.message, '').match(/(?<=^ +at ).*/gm)) || [],
  }
}

/** Goes to standard error, because standard output belongs to a command's result. */
export const log = pino(
  {
    base: null,
    level: LOG_LEVELS.find((level) => level === process.env.REGDESK_LOG) ?? 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeFault },
    hooks: {
      // Left alone, pino would take an error's own message as that of the line.
      logMethod(given, write) {
        if (given[0] instanceof Error) write.call(this, { err: given[0] }, 'A fault')
        else write.apply(this, given)
      },
    },
  },
  // A reader that has stalled costs lines, not the server.
  { write: (line) => process.stderr.writableLength < MOST_UNWRITTEN_BYTES && process.stderr.write(line) },
)
