import { describeClues } from '../../server/payments/suggestions/clues.ts'
import { suggestFor, type Suggestion } from '../../server/payments/suggestions/suggest.ts'
import { present } from '../../server/platform/collections.ts'
import { batched } from '../batched.ts'
import { builder } from '../builder.ts'
import { languageArgument } from '../language.ts'
import { processorNamed, ProcessorType } from './processor.ts'

const SuggestionType = builder.objectRef<Suggestion>('Suggestion').implement({
  description: 'An assignment that staff may want to make. It never moves money by itself.',
  authScopes: { grant: 'read payments' },
  fields: (t) => ({
    processor: t.field({
      type: ProcessorType,
      description: 'To assign to.',
      resolve: ({ processor }, _args, context) => present(processorNamed(context, processor)),
    }),
    clientId: t.string({
      description: 'To pass to `assignPayment`.',
      resolve: ({ registrar }) => registrar.handle,
    }),
    clientName: t.string({ description: 'Who that is.', resolve: ({ registrar }) => registrar.name }),
    reason: t.string({
      description: 'Why, in words.',
      args: languageArgument(t.arg),
      resolve: ({ clues }, { language }) => describeClues(clues, language),
    }),
  }),
})

const suggestionsOf = batched(suggestFor)

builder.prismaObjectField('Payment', 'suggestions', (t) =>
  t.field({
    type: [SuggestionType],
    description: 'Whom a DEFERRED payment may be from, best first.',
    resolve: async ({ id, state }, _args, context) =>
      state === 'DEFERRED' ? ((await suggestionsOf(context, id)) ?? []) : [],
  }),
)
