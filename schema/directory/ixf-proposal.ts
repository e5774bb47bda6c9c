import type { Reason } from '../../server/directory/ixf/plan.ts'
import { reviewProposal } from '../../server/directory/ixf/review.ts'
import { LIVE } from '../../server/directory/records/read.ts'
import type { Connection, IxfProposal } from '../../server/platform/database.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { ReasonType, stepFields } from './ixf-step.ts'
import { exchange, holds, NetworkType } from './records.ts'

const ProposalType = builder.objectRef<IxfProposal & { before: Connection | null }>('IxfProposal').implement({
  description: "A difference between an exchange's feed and the directory, for the network to review.",
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `reviewIxfProposal`.' }),
    ...stepFields(t),
    ...exchange(t),
    reason: t.field({
      type: ReasonType,
      description: 'Why it was not applied.',
      resolve: ({ reason }) => reason as Reason,
    }),
    dismissed: t.exposeBoolean('dismissed', { description: 'It stays so until the feed changes.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first made.' }),
  }),
})

builder.objectFields(NetworkType, (t) => ({
  canReview: t.boolean({
    description: 'Whether the viewer may preview imports and review proposals for it.',
    resolve: holds('update', 'connection'),
  }),
  ixfProposals: t.field({
    type: [ProposalType],
    description: 'By exchange, dismissed ones included.',
    authScopes: holds('read', 'connection'),
    async resolve({ id }, _args, { db }) {
      const proposals = await db.ixfProposal.findMany({
        where: { networkId: id, exchange: LIVE },
        include: { connection: true },
        orderBy: [{ exchange: { name: 'asc' } }, { id: 'asc' }],
      })
      return proposals.map(({ connection, ...proposal }) => ({ ...proposal, before: connection }))
    },
  }),
}))

defineMutation('reviewIxfProposal', {
  description: 'Accepts or dismisses a proposal.',
  input: (t) => ({
    id: t.id({ required: true, description: "The proposal's id." }),
    accept: t.boolean({ required: true, description: 'False dismisses it until the feed changes.' }),
  }),
  perform: reviewProposal,
})
