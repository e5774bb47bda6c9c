import { requireRun } from '../../server/scripts/visible.ts'
import { watchRun, type RunUpdate } from '../../server/scripts/watch.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { LineType } from './run-journal.ts'
import { RunType } from './run.ts'

const UpdateType = builder.objectRef<RunUpdate>('ScriptRunUpdate').implement({
  description: 'News of a run.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    run: t.expose('run', { type: RunType, description: 'As it is now.' }),
    lines: t.field({
      type: [LineType],
      description: 'Those since the last update, at most 2,000.',
      resolve: ({ lines }) => lines,
    }),
  }),
})

builder.subscriptionType({
  description: 'What arrives as it happens, over server-sent events.',
  fields: (t) => ({
    scriptRunUpdates: t.field({
      type: UpdateType,
      description: "A run's log, progress and status, until it has ended.",
      authScopes: SIGNED_IN,
      args: {
        id: t.arg.id({ required: true, description: "The run's number." }),
        after: t.arg.int({
          required: true,
          defaultValue: 0,
          description: 'The number of the last line that is known already.',
        }),
      },
      subscribe: async (_root, { id, after }, context) =>
        watchRun(context, await requireRun(context, { id }), after),
      resolve: (update) => update,
    }),
  }),
})
