import type { Db } from '../../platform/database.ts'
import type { Processor, ProcessorContext } from '../processor.ts'
import { TimeLimitPassed, withinTimeLimit } from './time-limit.ts'

/** Calls a local processor inside the transaction that holds its payments. */
export async function askLocally<Answer>(
  db: Db,
  { timeLimitMs }: Processor,
  question: (context: ProcessorContext) => Answer | Promise<Answer>,
): Promise<Answer> {
  // The rollback would otherwise queue behind a statement of the processor's that never ends.
  await db.$executeRaw`SELECT set_config('statement_timeout', ${String(timeLimitMs + 1000)}, true)`
  try {
    return await withinTimeLimit(timeLimitMs, (signal) => question({ db, signal }))
  } catch (error) {
    // The processor may be in the middle of a Prisma call. Back in the pool, the connection would run the rest of it.
    if (error instanceof TimeLimitPassed)
      await db.$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`.catch(() => {})
    throw error
  }
}
