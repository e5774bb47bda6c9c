import { storedId } from '../../server/platform/input.ts'
import { actsFor } from '../../server/schedules/schedules.ts'
import { builder } from '../builder.ts'
import { connectionOf, newestFirst, nodesQuery, pageArguments } from '../connection.ts'

const READ = { grant: 'read schedules' } as const

const Status = builder.enumType('ScheduleRunStatus', {
  description: 'How far a run has come.',
  values: {
    QUEUED: { description: 'It waits for a worker.' },
    RUNNING: { description: 'A worker has it.' },
    SUCCEEDED: { description: 'The mutation ran without errors.' },
    FAILED: { description: 'The mutation was refused or failed, or its worker died.' },
  },
})

export const ScheduleRunType = builder.prismaObject('ScheduleRun', {
  description: 'One run of a schedule.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    status: t.expose('status', { type: Status, description: 'How far it has come.' }),
    tick: t.expose('tick', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was due; null if started by hand.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
    finishedAt: t.expose('finishedAt', { type: 'DateTime', nullable: true, description: 'When it ended.' }),
    result: t.field({
      type: 'JSON',
      nullable: true,
      description: "The mutation's response. Only the owner it ran as, or an administrator, sees it.",
      resolve: ({ ownerId, result }, _args, { viewer }) => (actsFor(viewer, ownerId) ? result : null),
    }),
  }),
})

const ScheduleRunConnection = connectionOf(ScheduleRunType)

export const ScheduleType = builder.prismaObject('Schedule', {
  description: 'A stored mutation that runs on a cron, with the grants of its owner.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    name: t.exposeString('name', { description: 'What staff call it.' }),
    cron: t.exposeString('cron', { description: 'Five fields, or six with seconds first.' }),
    timeZone: t.exposeString('timeZone', { description: 'The zone that the cron is read in.' }),
    document: t.exposeString('document', { description: 'The mutation.' }),
    variables: t.expose('variables', { type: 'JSON', description: 'Its variables.' }),
    paused: t.exposeBoolean('paused', { description: 'Whether it is kept from firing.' }),
    owner: t.relation('owner', { description: 'Whoever last changed the document or variables.' }),
    nextRunAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'Null while paused.',
      resolve: ({ paused, nextRunAt }) => (paused ? null : nextRunAt),
    }),
    failing: t.boolean({
      description: 'Whether its last finished run failed.',
      async resolve({ id: scheduleId }, _args, { db }) {
        const last = await db.scheduleRun.findFirst({
          where: { scheduleId, finishedAt: { not: null } },
          orderBy: { id: 'desc' },
          select: { status: true },
        })
        return last?.status === 'FAILED'
      },
    }),
    isMine: t.boolean({
      description: 'Whether the viewer is its owner or an administrator.',
      resolve: ({ ownerId }, _args, { viewer }) => actsFor(viewer, ownerId),
    }),
    runs: t.field({
      type: ScheduleRunConnection,
      description: 'Its runs, newest first.',
      args: pageArguments(t.arg),
      resolve: ({ id }, page, context, info) =>
        newestFirst(context.db.scheduleRun, { scheduleId: id }, page, nodesQuery(context, info)),
    }),
  }),
})

builder.queryFields((t) => ({
  schedules: t.prismaField({
    type: [ScheduleType],
    description: 'All schedules, by name.',
    authScopes: READ,
    resolve: (query, _root, _args, { db }) => db.schedule.findMany({ ...query, orderBy: { name: 'asc' } }),
  }),
  schedule: t.prismaField({
    type: ScheduleType,
    nullable: true,
    description: 'One schedule.',
    authScopes: READ,
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (query, _root, { id }, { db }) =>
      db.schedule.findUnique({ ...query, where: { id: storedId(id) } }),
  }),
}))
