import { builder } from '../builder.ts'
import { processorNamed, ProcessorType } from './processor.ts'

const Outcome = builder.enumType('AttemptOutcome', {
  description: 'What a processor made of a payment.',
  values: {
    ACCEPTED: { description: 'It took the payment.' },
    DECLINED: { description: 'Not its own, so the next processor was asked.' },
    HELD: { description: 'Its own, but wrong, so the payment waits for staff.' },
    FAILED: { description: 'It gave no answer, so the payment will be offered again.' },
  },
})

export const AttemptType = builder.prismaObject('Attempt', {
  description: 'One outcome of offering a payment. A retry with the same outcome adds none.',
  authScopes: { grant: 'read payments' },
  fields: (t) => ({
    processor: t.field({
      type: ProcessorType,
      nullable: true,
      description: 'Null where regdesk decided before any processor was asked.',
      resolve: ({ processor }, _args, context) => processorNamed(context, processor),
    }),
    outcome: t.expose('outcome', { type: Outcome, description: 'What came of it.' }),
    code: t.exposeString('code', { description: 'The reason, such as `CURRENCY_MISMATCH`.' }),
    message: t.exposeString('message', { description: 'The reason in words.' }),
    user: t.relation('user', { nullable: true, description: 'Who acted by hand; null for the chain.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
})
