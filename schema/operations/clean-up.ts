import { cleanUp, type Removed } from '../../server/operations/clean-up.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

const RemovedType = builder.objectRef<Removed>('CleanUpCount').implement({
  description: 'What a clean-up removed of one kind.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    what: t.exposeString('what', { description: 'Such as `schedule_runs`.' }),
    count: t.exposeInt('count', { description: 'How many.' }),
  }),
})

defineMutation('cleanUp', {
  description:
    'Removes old runs, mail, webhook deliveries, links and sessions. The books and the history stay.',
  input: (t) => ({ olderThanDays: t.int({ required: true, description: 'At least 1.' }) }),
  perform: cleanUp,
  payload: (t) => ({
    removed: t.field({
      type: [RemovedType],
      nullable: true,
      description: 'By kind.',
      resolve: ({ result }) => result,
    }),
  }),
})
