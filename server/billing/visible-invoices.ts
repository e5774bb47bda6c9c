import { can, type Call } from '../access/viewer.ts'
import type { Prisma } from '../platform/database.ts'
import { authoriseOnSome, billingPaths } from '../registry/ownership.ts'

/** A filter for the invoices that the viewer may read. Another's invoice is then as good as absent. */
export async function visibleInvoices({ db, viewer }: Call): Promise<Prisma.InvoiceWhereInput> {
  authoriseOnSome(viewer, 'read', 'invoices')
  if (can(viewer, 'read', 'billing.invoices')) return {}
  const owned = await db.registrar.findMany({
    where: { ownerId: { not: null } },
    select: { id: true, ownerId: true },
  })
  const ids = owned
    .filter((registrar) => can(viewer, 'read', billingPaths(registrar, 'invoices')))
    .map(({ id }) => id)
  return { posting: { credit: { registrarId: { in: ids } } } }
}
