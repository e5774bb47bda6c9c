import { authorise, type Call } from '../access/viewer.ts'
import { groupBy, present } from '../platform/collections.ts'
import type { Db, Registrar } from '../platform/database.ts'

/** Returns a test for whether a payment was once credited to a registrar, and taken back. */
export async function undoneCredits(
  db: Db,
  payments: readonly { id: bigint; round: number }[],
): Promise<(paymentId: bigint, registrarId: number) => boolean> {
  const ids = payments.filter(({ round }) => round > 0).map(({ id }) => id)
  const reversals =
    ids.length > 0
      ? await db.posting.findMany({
          where: { kind: 'REVERSAL', paymentId: { in: ids } },
          include: { credit: true },
        })
      : []
  const byPayment = groupBy(reversals, ({ paymentId }) => paymentId)
  return (paymentId, registrarId) =>
    byPayment.get(paymentId)?.some(({ credit }) => credit.registrarId === registrarId) ?? false
}

/** For each of the payments, the registrar whose credit it stands in now. */
export async function creditedRegistrars(
  { db, viewer }: Call,
  ids: readonly bigint[],
): Promise<Map<bigint, Registrar>> {
  authorise(viewer, 'read', 'billing.credits')
  const postings = await db.posting.findMany({
    where: { paymentId: { in: [...ids] } },
    select: { paymentId: true, kind: true, credit: { select: { registrar: true } } },
    orderBy: { id: 'desc' },
  })
  const latest = [...groupBy(postings, ({ paymentId }) => present(paymentId))]
  return new Map(
    latest.flatMap(([id, [{ kind, credit }]]) => (kind === 'PAYMENT' ? [[id, credit.registrar]] : [])),
  )
}
