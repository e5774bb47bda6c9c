import { mayCancel } from '../../server/scripts/runs.ts'
import { findRun, type Run } from '../../server/scripts/visible.ts'
import { batched } from '../batched.ts'
import { builder, SIGNED_IN } from '../builder.ts'

const Status = builder.enumType('ScriptRunStatus', {
  description: 'How far a run has got. All but a run that succeeded with `commit` are rolled back.',
  values: {
    QUEUED: { description: 'It waits for a worker.' },
    RUNNING: { description: 'Its process is at work.' },
    SUCCEEDED: { description: 'The script returned.' },
    FAILED: { description: 'The script threw or exited, or its worker died.' },
    CANCELLED: { description: 'Someone stopped it.' },
    TIMED_OUT: { description: 'It passed its time limit.' },
  },
})

const userName = batched(async ({ db }, ids: readonly number[]) => {
  const users = await db.user.findMany({ where: { id: { in: [...ids] } }, select: { id: true, name: true } })
  return new Map(users.map(({ id, name }) => [id, name]))
})

export const RunType = builder.objectRef<Run>('ScriptRun').implement({
  description: 'One run of a script.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its number.' }),
    scriptId: t.exposeID('script', { description: 'What ran.' }),
    userName: t.string({
      description: 'Who ran it.',
      resolve: async ({ userId }, _args, context) => (await userName(context, userId)) ?? '',
    }),
    via: t.exposeString('via', { description: 'Through what, as in `Change`.' }),
    inputs: t.expose('inputs', {
      type: 'JSON',
      description: 'Its `data`, without passwords, and with only the names of files.',
    }),
    commit: t.exposeBoolean('commit', { description: 'False for a dry run.' }),
    committed: t.exposeBoolean('committed', { description: 'Whether its changes were kept.' }),
    status: t.expose('status', { type: Status, description: 'How far it has got.' }),
    canCancel: t.boolean({
      description: 'Whether the viewer could cancel it now.',
      resolve: (run, _args, { viewer }) => mayCancel(viewer, run) && !run.cancelRequested,
    }),
    progress: t.exposeFloat('progress', { nullable: true, description: 'From 0 to 1, if the script tells.' }),
    progressLabel: t.exposeString('progressLabel', {
      nullable: true,
      description: 'What it says it is doing.',
    }),
    output: t.field({
      type: 'JSON',
      nullable: true,
      description: 'What the script returned.',
      resolve: ({ output }): unknown => JSON.parse(output ?? 'null'),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was asked for.' }),
    startedAt: t.expose('startedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When a worker took it.',
    }),
    finishedAt: t.expose('finishedAt', { type: 'DateTime', nullable: true, description: 'When it ended.' }),
  }),
})

builder.queryField('scriptRun', (t) =>
  t.field({
    type: RunType,
    nullable: true,
    description: "One run; null also when it is not the viewer's to see.",
    authScopes: SIGNED_IN,
    args: { id: t.arg.id({ required: true, description: 'Its number.' }) },
    resolve: (_root, args, context) => findRun(context, args),
  }),
)
