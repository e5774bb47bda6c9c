import type { ScriptChange, ScriptLine } from '../../server/platform/database.ts'
import { refuse } from '../../server/platform/refusal.ts'
import type { ChangedField } from '../../server/scripts/child/changes.ts'
import { ChangeAction } from '../access/history.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { connectionOf, pageArguments, readPage, type Connection } from '../connection.ts'
import { RunType } from './run.ts'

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

export const LineType = builder.objectRef<ScriptLine>('ScriptLogLine').implement({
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

const [LineConnection, ChangeConnection] = [connectionOf(LineType), connectionOf(ChangeType)]

builder.objectFields(RunType, (t) => ({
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
}))
