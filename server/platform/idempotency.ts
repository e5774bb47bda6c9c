import { createHash } from 'node:crypto'
import { z } from 'zod'
import type { Db, Prisma } from './database.ts'
import { parseInput, text } from './input.ts'
import { refuse } from './refusal.ts'

export interface Request {
  userId: number
  key: string | null | undefined
  /** The operation and its input; a repeat must agree on all of it. */
  input: unknown
}

const keyInput = z.object({ idempotencyKey: text() })

/**
 * Does `work` once per key, and gives a repeat the first result. Call it inside the work's transaction: a
 * concurrent repeat then waits on the key's row, and a failure frees the key.
 */
export async function once<Result extends Prisma.InputJsonValue>(
  db: Db,
  { userId, key: given, input }: Request,
  work: () => Promise<Result>,
): Promise<Result> {
  if (given == null) return work()
  const key = parseInput(keyInput, { idempotencyKey: given }).idempotencyKey
  const inputHash = createHash('sha256').update(JSON.stringify(input)).digest('hex')
  const where = { userId_key: { userId, key } }

  const { count } = await db.idempotencyKey.createMany({
    data: { userId, key, inputHash },
    skipDuplicates: true,
  })
  if (count === 0) {
    const first = await db.idempotencyKey.findUniqueOrThrow({ where })
    if (first.inputHash !== inputHash) {
      refuse('IDEMPOTENCY_KEY_REUSED', 'This key was already used with other input', 'idempotencyKey')
    }
    return first.result as Result
  }
  const result = await work()
  await db.idempotencyKey.update({ where, data: { result } })
  return result
}

/** Frees the key of work that failed after its transaction had committed. */
export async function forgetKey(db: Db, { userId, key }: Request): Promise<void> {
  if (key != null) await db.idempotencyKey.deleteMany({ where: { userId, key: key.trim() } })
}
