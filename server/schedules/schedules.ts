import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { authorise, can, type Call, type Viewer } from '../access/viewer.ts'
import { present } from '../platform/collections.ts'
import type { Db, Prisma, Schedule, ScheduleRun } from '../platform/database.ts'
import { byId, parseInput, text } from '../platform/input.ts'
import { refuse, Refusal } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseTaken } from '../platform/constraints.ts'
import type { Executor, StoredMutation } from './executor.ts'
import { queueRun } from './runs.ts'
import { cronInput, nextTick, timeZoneInput } from './timing.ts'

export interface SchedulesCall extends Call {
  executor: Executor
}

const variablesInput = z
  .record(z.string(), z.json(), 'Expected a JSON object')
  .refine(
    (variables) => !JSON.stringify(variables).includes('\\u0000'),
    'Contains a character that is not text',
  )
  .transform((variables) => variables as Prisma.JsonObject)

const fields = {
  name: text(),
  cron: cronInput,
  timeZone: timeZoneInput,
  document: text(20_000),
  variables: variablesInput,
  paused: z.boolean(),
}
const newSchedule = z.object(fields).partial({ timeZone: true, variables: true, paused: true })
const scheduleChange = z.object(fields).partial().extend(byId.shape)

/** Only the owner or an administrator may run a schedule or read its results. */
export const actsFor = (viewer: Viewer, ownerId: number): boolean =>
  viewer.userId === ownerId || can(viewer, 'run', 'admin.schedules')

export async function createSchedule(call: SchedulesCall, input: unknown): Promise<Schedule> {
  const ownerId = authorise(call.viewer, 'create', 'schedules')
  const schedule = { timeZone: 'UTC', variables: {}, ...parseInput(newSchedule, input) }
  await checkMutation(call, schedule)
  const data = { ...schedule, ownerId, nextRunAt: present(nextTick(schedule, new Date())) }
  return inTransaction(call, ({ db }) => db.schedule.create({ data })).catch(refuseTakenName)
}

/** Whoever changes what it runs becomes its owner, so nobody can borrow another's grants. */
export async function updateSchedule(call: SchedulesCall, input: unknown): Promise<Schedule> {
  const userId = authorise(call.viewer, 'update', 'schedules')
  const { id, ...change } = parseInput(scheduleChange, input)
  return inTransaction(call, async ({ db, viewer }) => {
    const before = await lockSchedule(db, id)
    const after = { ...before, ...change }
    const rewritten =
      after.document !== before.document || !isDeepStrictEqual(after.variables, before.variables)
    const retimed =
      after.cron !== before.cron || after.timeZone !== before.timeZone || (before.paused && !after.paused)
    if (rewritten) await checkMutation({ ...call, db }, after)
    // Choosing when it fires is running it. The built-in schedules are everyone's to tend.
    else if (retimed && before.owner.kind !== 'SYSTEM') requireOwner(viewer, before)

    const nextRunAt = retimed ? present(nextTick(after, new Date())) : undefined
    return db.schedule.update({
      where: { id },
      data: { ...change, nextRunAt, ownerId: rewritten ? userId : undefined },
    })
  }).catch(refuseTakenName)
}

export async function deleteSchedule(call: Call, input: unknown): Promise<number> {
  authorise(call.viewer, 'delete', 'schedules')
  const { id } = parseInput(byId, input)
  await inTransaction(call, async ({ db, viewer }) => {
    requireOwner(viewer, await lockSchedule(db, id))
    await db.schedule.delete({ where: { id } })
  })
  return id
}

/** Queues a run, paused or not. A worker takes it from there. */
export async function runScheduleNow(call: Call, input: unknown): Promise<ScheduleRun> {
  authorise(call.viewer, 'run', 'schedules')
  const { id } = parseInput(byId, input)
  return inTransaction(call, async ({ db, viewer }) => {
    const schedule = await lockSchedule(db, id)
    requireOwner(viewer, schedule)
    return (
      (await queueRun(db, schedule, null)) ?? refuse('ALREADY_RUNNING', 'Its last run has not finished yet')
    )
  })
}

async function lockSchedule(
  db: Db,
  id: number,
): Promise<Schedule & StoredMutation & { owner: { kind: string } }> {
  await db.$executeRaw`SELECT FROM schedules WHERE id = ${id} FOR NO KEY UPDATE`
  const schedule = await db.schedule.findUnique({
    where: { id },
    include: { owner: { select: { kind: true } } },
  })
  if (!schedule) refuse('NOT_FOUND', 'There is no such schedule', 'id')
  return { ...schedule, variables: schedule.variables as Prisma.JsonObject }
}

function requireOwner(viewer: Viewer, { ownerId }: Schedule): void {
  if (!actsFor(viewer, ownerId)) refuse('FORBIDDEN', 'Only its owner or an administrator may do that')
}

async function checkMutation(
  { db, executor, viewer }: SchedulesCall,
  mutation: StoredMutation,
): Promise<void> {
  // It would run with all the grants of the key's owner.
  if (viewer.key) refuse('FORBIDDEN', 'A key with bounds of its own cannot own a schedule')
  const problems = await executor.problemsWith({ db, viewer }, mutation)
  if (problems.length > 0) throw new Refusal(problems)
}

const refuseTakenName = refuseTaken('name', 'Another schedule has that name')
