import { groupBy } from '../platform/collections.ts'
import type { Db } from '../platform/database.ts'
import { tableOf } from '../platform/rows.ts'
import { accountKey } from '../statements/account-number.ts'

interface Paid {
  account: string | null
  registrarId: number
}

/** Remembers which accounts paid for whom, for suggestions; an undo counts -1. The registrars are locked. */
export async function countPayers(db: Db, payments: readonly Paid[], each: 1 | -1): Promise<void> {
  const groups = [
    ...groupBy(
      payments.filter(({ account }) => account),
      ({ account, registrarId }) => `${registrarId} ${account}`,
    ).values(),
  ]
  if (groups.length === 0) return
  const counted = tableOf('counted', groups, {
    account_key: ['text', ([{ account }]) => accountKey(account ?? '').slice(0, 100)],
    registrar_id: ['int', ([{ registrarId }]) => registrarId],
    payments: ['int', (group) => group.length * each],
  })
  await db.$executeRaw`
    INSERT INTO payer_accounts (account_key, registrar_id, payments)
    SELECT account_key, registrar_id, sum(payments) FROM ${counted} GROUP BY 1, 2
    ON CONFLICT (account_key, registrar_id) DO UPDATE SET payments = payer_accounts.payments + excluded.payments`
}
