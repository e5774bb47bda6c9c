import { log } from '../../platform/log.ts'
import { messageOf } from '../../platform/refusal.ts'
import { fail, type Processor, type ProcessorResult } from '../processor.ts'

/** Logs what a processor threw. Staff get its own words, but not the database's, which may quote other data. */
export function failureOf({ name }: Processor, error: unknown): ProcessorResult {
  log.error({ err: error, processor: name }, 'A processor failed')
  const fromDatabase = error instanceof Error && /^(Prisma|DriverAdapter)/.test(error.name)
  return fail(fromDatabase ? 'A database error, which the log describes' : messageOf(error))
}
