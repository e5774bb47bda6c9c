import type { Db } from '../../platform/database.ts'
import { arrayLiteral, tableOf } from '../../platform/rows.ts'
import type { Verdict } from './verdict.ts'

/** Moves the locked payments on and keeps the attempts. `userId` is who acted by hand. */
export async function recordVerdicts(
  db: Db,
  verdicts: readonly Verdict[],
  userId: number | null = null,
): Promise<void> {
  if (verdicts.length === 0) return
  const given = tableOf('given', verdicts, {
    id: ['bigint', ({ payment }) => payment.id],
    processor: ['text', ({ processor }) => processor],
    outcome: ['attempt_outcome', ({ outcome }) => outcome],
    code: ['text', ({ code }) => code],
    message: ['text', ({ message }) => message],
    objective: ['text', ({ objective }) => objective],
    state: ['payment_state', ({ state }) => state],
  })
  const moving = arrayLiteral(verdicts.filter(({ state }) => state).map(({ payment }) => payment.id))
  await db.$executeRaw`
    WITH verdict AS (SELECT * FROM ${given}),
    moved AS (
      UPDATE payments SET
        state = verdict.state,
        objective = verdict.objective,
        by_hand = verdict.outcome = 'ACCEPTED' AND ${userId}::int IS NOT NULL,
        processor = CASE verdict.outcome WHEN 'ACCEPTED' THEN verdict.processor END
      FROM verdict
      WHERE payments.id = ANY(${moving}::bigint[]) AND payments.id = verdict.id AND payments.state <> verdict.state
    )
    INSERT INTO attempts (payment_id, processor, outcome, code, message, user_id)
    SELECT id, processor, outcome, code, message, ${userId}::int FROM verdict
    -- A retry that ends as this processor's last attempt did adds no row.
    WHERE outcome = 'ACCEPTED' OR ${userId}::int IS NOT NULL OR (outcome, code, message) IS DISTINCT FROM (
      SELECT (last.outcome, last.code, last.message) FROM attempts last
      WHERE last.payment_id = verdict.id AND last.processor IS NOT DISTINCT FROM verdict.processor
      ORDER BY last.id DESC LIMIT 1
    )`
}
