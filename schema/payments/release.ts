import { releasePayment } from '../../server/payments/release.ts'
import { present } from '../../server/platform/collections.ts'
import type { Offer } from '../../server/platform/database.ts'
import { builder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { paymentPayload } from './payment.ts'
import { processorNamed, ProcessorType } from './processor.ts'

const OfferType = builder.objectRef<Offer & { processor: string }>('PaymentOffer').implement({
  description: 'What ties a payment to a remote processor that may have booked it and has not said so.',
  authScopes: { grant: 'read payments' },
  fields: (t) => ({
    processor: t.field({
      type: ProcessorType,
      description: 'The only one that may take the payment.',
      resolve: ({ processor }, _args, context) => present(processorNamed(context, processor)),
    }),
    tries: t.exposeInt('tries', { description: 'How many times it has been called.' }),
    retryAt: t.expose('retryAt', {
      type: 'DateTime',
      description: 'The first run after this calls it again.',
    }),
  }),
})

builder.prismaObjectField('Payment', 'offer', (t) =>
  t.field({
    type: OfferType,
    nullable: true,
    description: 'Null unless it is tied to a remote processor.',
    select: { offer: true },
    resolve: ({ offer, offeredTo }) => (offer && offeredTo ? { ...offer, processor: offeredTo } : null),
  }),
)

defineMutation('releasePayment', {
  description:
    'Unties a payment from a remote processor that has not answered. It becomes DEFERRED, and only staff can assign it.',
  input: (t) => ({
    uuid: t.field({ type: 'UUID', required: true, description: 'The payment.' }),
    reason: t.string({ required: true, description: 'How it is known that the other side did not book it.' }),
  }),
  perform: releasePayment,
  payload: paymentPayload,
})
