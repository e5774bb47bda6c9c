import { describe, expect, it, onTestFinished } from 'vitest'
import { failAbandonedRuns } from '../server/schedules/runs.ts'
import { fireDueSchedules, startWorker } from '../server/schedules/worker.ts'
import { openApi } from './support/api.ts'

const PROCESS = 'mutation { processPayments(input: {}) { run { processed } } }'
const ADD_ZONE = 'mutation ($name: String!) { createZone(input: { name: $name }) { zone { name } } }'

async function mutate(client, name, input, selection = '') {
  const type = `${name[0].toUpperCase()}${name.slice(1)}Input`
  return (
    await client.data(
      `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} errors { code field message } } }`,
      { input },
    )
  )[name]
}
const create = (client, input) =>
  mutate(
    client,
    'createSchedule',
    { name: 'Mine', cron: '0 6 1 1 *', document: PROCESS, ...input },
    'schedule { id nextRunAt }',
  )
const runsOf = async (client, id) =>
  (await client.data('query ($id: ID!) { schedule(id: $id) { runs { nodes { status result } } } }', { id }))
    .schedule.runs.nodes

describe('schedules', () => {
  it('are validated when saved', async () => {
    const admin = await (await openApi()).as('admin')
    for (const [input, field, message] of [
      [{ cron: 'often' }, 'cron', 'cron expression'],
      [{ cron: '0 0 30 2 *' }, 'cron', 'can fire'],
      [{ timeZone: 'Mars/Olympus' }, 'timeZone', 'time zone'],
      [{ name: 'Process payments' }, 'name', 'Another schedule'],
      [{ document: 'mutation {' }, 'document', 'Syntax Error'],
      [{ document: 'mutation { procesPayments }' }, 'document', 'Did you mean "processPayments"'],
      [{ document: '{ zones { name } }' }, 'document', 'exactly one mutation'],
      [
        {
          document:
            'mutation { ...F } fragment F on Mutation { a: signIn(input: { email: "", password: "" }) { __typename } }',
        },
        'document',
        'cannot be scheduled',
      ],
      [{ document: ADD_ZONE }, 'variables', '$name'],
    ]) {
      expect((await create(admin, input)).errors).toMatchObject([
        { field, message: expect.stringContaining(message) },
      ])
    }
    expect((await create(admin, { timeZone: 'Asia/Tokyo' })).schedule.nextRunAt).toMatch(/-12-31T21:00:00/)
  })

  it('fire a tick once among racing servers, and catch up with one run', async () => {
    const { db } = await openApi()
    await db.schedule.updateMany({ data: { paused: true } })
    await db.schedule.update({
      where: { name: 'Process payments' },
      data: { paused: false, cron: '0 0 1 1 *', nextRunAt: new Date('2001-01-01') },
    })
    await Promise.all([1, 2, 3, 4].map(() => fireDueSchedules(db)))
    await db.scheduleRun.updateMany({ data: { status: 'SUCCEEDED', finishedAt: new Date() } })
    await fireDueSchedules(db)
    expect(await db.scheduleRun.findMany()).toMatchObject([{ tick: new Date('2001-01-01') }])
  })

  it('skip ticks while paused or running, and go on after a worker has died', async () => {
    const { db } = await openApi()
    await db.schedule.deleteMany({ where: { name: { not: 'Process payments' } } })
    const tick = async (year, paused = false) => {
      await db.schedule.updateMany({ data: { nextRunAt: new Date(`${year}-01-01`), paused } })
      await failAbandonedRuns(db)
      await fireDueSchedules(db)
      return (await db.scheduleRun.findMany({ orderBy: { id: 'asc' } })).map(({ status }) => status)
    }
    expect(await tick(2001, true)).toEqual([])
    expect(await tick(2002)).toEqual(['QUEUED'])
    expect(await tick(2003)).toEqual(['QUEUED'])
    await db.scheduleRun.updateMany({ data: { status: 'RUNNING', heartbeatAt: new Date(0) } })
    expect(await tick(2004)).toEqual(['FAILED', 'QUEUED'])
  })

  it('run as whoever last changed the mutation, and show results to that owner alone', async () => {
    const api = await openApi()
    onTestFinished(await startWorker(api.database, api.executor))
    const [admin, accountant] = [await api.as('admin'), await api.as('accountant')]
    const { id } = (await create(admin, { document: ADD_ZONE, variables: { name: 'first' } })).schedule

    expect((await mutate(accountant, 'runSchedule', { id })).errors).toMatchObject([{ code: 'FORBIDDEN' }])
    expect((await mutate(accountant, 'updateSchedule', { id, cron: '* * * * *' })).errors).toMatchObject([
      { code: 'FORBIDDEN' },
    ])
    await mutate(admin, 'runSchedule', { id })
    await expect
      .poll(() => runsOf(admin, id))
      .toEqual([{ status: 'SUCCEEDED', result: { data: { createZone: { zone: { name: 'first' } } } } }])

    const taken = await mutate(
      accountant,
      'updateSchedule',
      { id, variables: { name: 'second' } },
      'schedule { owner { name } }',
    )
    expect(taken.schedule.owner.name).toBe('accountant')
    await mutate(accountant, 'runSchedule', { id })
    await expect
      .poll(() => runsOf(accountant, id))
      .toEqual([
        { status: 'FAILED', result: { data: { createZone: { zone: null } } } },
        { status: 'SUCCEEDED', result: null },
      ])
    expect(await api.db.change.findMany({ where: { entity: 'zones', via: 'schedule:Mine' } })).toHaveLength(1)
  })
})
