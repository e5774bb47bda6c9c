import type { ScriptChange, ScriptLine } from '../../server/platform/database.ts'
import { refuse } from '../../server/platform/refusal.ts'
import type { ChangedField } from '../../server/scripts/child/changes.ts'
import { mayCancel } from '../../server/scripts/runs.ts'
import { findRun, requireRun, type Run } from '../../server/scripts/visible.ts'
import { watchRun, type RunUpdate } from '../../server/scripts/watch.ts'
import { ChangeAction } from '../access/history.ts'
import { batched } from '../batched.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { connectionOf, pageArguments, readPage, type Connection } from '../connection.ts'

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

const Level = builder.enumType('LogLevel', {
  description: 'The weight of a line. It has no bearing on the status of the run.',
  values: {
    DEBUG: { value: 'debug', description: 'For the author.' },
    INFO: { value: 'info', description: 'What is going on.' },
    SUCCESS: { value: 'success', description: 'Something was done.' },
    WARNING: { value: 'warning', description: 'Something wants a look.' },
    FAILURE: { value: 'failure', description: 'Something was not done.' },
  } as const,
})

const LineType = builder.objectRef<ScriptLine>('ScriptLogLine').implement({
  description: "A line of a run's log.",
  authScopes: SIGNED_IN,
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'From 1. It is also its cursor.' }),
    at: t.expose('at', { type: 'DateTime', description: 'When it was written.' }),
    level: t.expose('level', { type: Level, description: 'Its weight.' }),
    message: t.exposeString('message', {
      description: 'Markdown as it was written. Sanitise it when drawing it.',
    }),
  }),
})

const ChangedFieldType = builder.objectRef<ChangedField>('ScriptFieldChange').implement({
  description: 'A column before and after. A link is given by the name of what it links to.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The column.' }),
    before: t.exposeString('before', { nullable: true, description: 'As text; null when it was empty.' }),
    after: t.exposeString('after', { nullable: true, description: 'As text; null when it became empty.' }),
  }),
})

const ChangeType = builder.objectRef<ScriptChange>('ScriptChange').implement({
  description: 'What a run did to one row, or would have done.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'From 1. It is also its cursor.' }),
    action: t.expose('action', { type: ChangeAction, description: 'What happened.' }),
    entity: t.exposeString('entity', { description: 'The table, such as `domains`.' }),
    entityId: t.exposeID('entityId', { description: "The row's id." }),
    title: t.exposeString('title', {
      nullable: true,
      description: "The row's name or handle, if it has one.",
    }),
    fields: t.field({
      type: [ChangedFieldType],
      description: 'What changed.',
      resolve: ({ fields }) => fields as unknown as ChangedField[],
    }),
  }),
})

interface Numbered<Where> {
  findMany(query: {
    where: Where & { number: { gt: number } }
    orderBy: { number: 'asc' }
    take: number
  }): Promise<{ number: number }[]>
  count(query: { where: Where }): Promise<number>
}

async function inOrder<Where extends object>(
  table: Numbered<Where>,
  where: NoInfer<Where>,
  page: Parameters<typeof readPage>[0],
): Promise<Connection> {
  if (page.after != null && !/^\d{1,9}$/.test(page.after))
    refuse('INVALID', 'Not a cursor of this list', 'after')
  const found = await readPage(
    page,
    (after, take) =>
      table.findMany({
        where: { ...where, number: { gt: Number(after) } },
        orderBy: { number: 'asc' },
        take,
      }),
    ({ number }) => String(number),
  )
  return { ...found, count: () => table.count({ where }) }
}

const userName = batched(async ({ db }, ids: readonly number[]) => {
  const users = await db.user.findMany({ where: { id: { in: [...ids] } }, select: { id: true, name: true } })
  return new Map(users.map(({ id, name }) => [id, name]))
})

const [LineConnection, ChangeConnection] = [connectionOf(LineType), connectionOf(ChangeType)]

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
    log: t.field({
      type: LineConnection,
      description: 'Oldest first.',
      args: { ...pageArguments(t.arg), levels: t.arg({ type: [Level], description: 'Only these.' }) },
      resolve: ({ id }, { levels, ...page }, { db }) =>
        inOrder(db.scriptLine, { runId: id, level: levels ? { in: levels } : undefined }, page),
    }),
    changes: t.field({
      type: ChangeConnection,
      description: 'In the order they were made. They are listed once the run has ended.',
      args: { ...pageArguments(t.arg), action: t.arg({ type: ChangeAction, description: 'Only these.' }) },
      resolve: ({ id }, { action, ...page }, { db }) =>
        inOrder(db.scriptChange, { runId: id, action: action ?? undefined }, page),
    }),
  }),
})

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
