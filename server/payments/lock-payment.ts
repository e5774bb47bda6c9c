import type { Db, Payment } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'

/** Waits for whoever is working on the payment, and returns it as they left it. */
export async function lockPayment(db: Db, uuid: string): Promise<Payment> {
  const entry = await db.bankEntry.findUnique({ where: { uuid }, select: { id: true } })
  if (!entry) refuse('NOT_FOUND', `There is no payment ${uuid}`, 'uuid')
  await db.$executeRaw`SELECT FROM payments WHERE id = ${entry.id} FOR NO KEY UPDATE`
  return db.payment.findUniqueOrThrow({ where: entry })
}
