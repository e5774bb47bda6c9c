import { authorise, type Call } from '../access/viewer.ts'
import { LEDGER_CHECKS } from '../billing/ledger-checks.ts'
import { Prisma } from '../platform/database.ts'

const MOST_PER_CHECK = 100

const PAYMENT_CHECKS = [
  Prisma.sql`
    SELECT format('Payment %s is %s (%s) but credited %s times',
                  entry.uuid, payment.state, coalesce(payment.processor, 'no processor'), coalesce(live.count, 0)) AS problem
    FROM payments payment
    JOIN bank_entries entry ON entry.id = payment.id
    LEFT JOIN (
      SELECT payment_id, sum(CASE kind WHEN 'PAYMENT' THEN 1 ELSE -1 END) AS count FROM postings GROUP BY payment_id
    ) live ON live.payment_id = payment.id
    WHERE CASE WHEN payment.state <> 'PROCESSED' THEN coalesce(live.count, 0) <> 0
               WHEN payment.processor = 'registrar-credit' THEN live.count IS DISTINCT FROM 1
               ELSE coalesce(live.count, 0) NOT IN (0, 1) END`,

  Prisma.sql`
    SELECT format('Posting %s books %s minor units for a payment of %s', posting.id, bank.amount, payment.amount) AS problem
    FROM postings posting
    JOIN payments payment ON payment.id = posting.payment_id
    JOIN credits credit ON credit.id = posting.credit_id AND credit.currency = payment.currency
    JOIN ledger_entries bank ON bank.posting_id = posting.id AND bank.account = 'BANK'
    WHERE abs(bank.amount) <> payment.amount`,
]

/** Everything that is off in the books; empty when they are sound. Each check sees one consistent moment. */
export async function checkLedger({ db, viewer }: Call): Promise<string[]> {
  authorise(viewer, 'read', 'billing')
  const problems: string[] = []
  for (const check of [...LEDGER_CHECKS, ...PAYMENT_CHECKS]) {
    const rows = await db.$queryRaw<{ problem: string }[]>`${check} LIMIT ${MOST_PER_CHECK}`
    problems.push(...rows.map(({ problem }) => problem))
  }
  return problems
}
