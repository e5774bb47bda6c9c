import { z } from 'zod'
import { authorise, type Call } from '../../access/viewer.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { refuse } from '../../platform/refusal.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { authoriseOnSome, pathOf } from '../records/access.ts'
import { createRecord, deleteRecord, updateRecord } from '../records/records.ts'
import type { Port } from './feed.ts'

/** Accepting one is the same edit as the network's people could make by hand, with the same grants. */
export async function reviewProposal(outer: Call, input: unknown): Promise<void> {
  authoriseOnSome(outer.viewer, 'update', 'connection')
  const { id, accept } = parseInput(byId.extend({ accept: z.boolean() }), input)
  await inTransaction(outer, async (call) => {
    const { db, viewer } = call
    // The exchange first, as an import takes them.
    await db.$executeRaw`SELECT FROM exchanges WHERE id = (SELECT exchange_id FROM ixf_proposals WHERE id = ${id}) FOR NO KEY UPDATE`
    const { action, network, exchangeId, connectionId, after } =
      (await db.ixfProposal.findUnique({ where: { id }, include: { network: true } })) ??
      refuse('NOT_FOUND', 'The proposal has been settled or withdrawn', 'id')
    authorise(viewer, 'update', pathOf('connection', network))
    const port = after as Port | null
    if (!accept) await db.ixfProposal.update({ where: { id }, data: { dismissed: true } })
    else if (action === 'ADD')
      await createRecord(call, 'connection', { ...port, networkId: network.id, exchangeId })
    else if (action === 'CHANGE') await updateRecord(call, 'connection', { ...port, id: connectionId })
    else await deleteRecord(call, 'connection', { id: connectionId })
  })
}
