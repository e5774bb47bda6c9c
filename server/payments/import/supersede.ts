import type { Db } from '../../platform/database.ts'

export const SUPERSEDED = 'Replaced by its parts'

/** Retires a batch that was stored as one lump, to make way for its parts. False once it has been dealt with. */
export async function supersedeLump(db: Db, id: bigint): Promise<boolean> {
  const { count } = await db.payment.updateMany({
    where: { id, state: { not: 'PROCESSED' }, offeredTo: null },
    data: { state: 'PROCESSED', objective: SUPERSEDED },
  })
  if (count === 0) return false
  const message = 'A later statement split this sum into its payments'
  await db.attempt.create({ data: { paymentId: id, outcome: 'ACCEPTED', code: 'SUPERSEDED', message } })
  return true
}
