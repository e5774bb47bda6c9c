import { authorise, type Call } from '../access/viewer.ts'
import type { Mail } from '../platform/database.ts'
import { byId, parseInput } from '../platform/input.ts'
import { addMailJobs } from '../platform/mail/outbox.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'

/** Puts a failed mail back in the outbox. */
export async function retryMail(call: Call, input: unknown): Promise<Mail> {
  authorise(call.viewer, 'update', 'mail')
  const { id } = parseInput(byId, input)
  return inTransaction(call, async ({ db }) => {
    const [mail] = await db.mail.updateManyAndReturn({
      where: {
        id,
        state: 'FAILED',
        OR: [{ secretId: null }, { requestId: null }, { request: { expiresAt: { gt: new Date() } } }],
      },
      data: { state: 'QUEUED', attempts: 0 },
    })
    if (!mail)
      refuse('NOT_FOUND', 'There is no such failed mail, or the request that it answers has expired', 'id')
    await addMailJobs(db, [mail])
    return mail
  })
}
