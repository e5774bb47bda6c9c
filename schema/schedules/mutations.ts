import type { InputFieldMap } from '@pothos/core'
import {
  createSchedule,
  deleteSchedule,
  runScheduleNow,
  updateSchedule,
} from '../../server/schedules/schedules.ts'
import type { InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { ScheduleRunType, ScheduleType } from './schedule.ts'

const scheduleFields = (t: InputBuilder, required: boolean): InputFieldMap => ({
  name: t.string({ required, description: 'What staff call it.' }),
  cron: t.string({ required, description: 'Five fields, or six with seconds first.' }),
  timeZone: t.string({ description: 'An IANA zone; at first `UTC`.' }),
  document: t.string({ required, description: 'One mutation. It is validated now.' }),
  variables: t.field({ type: 'JSON', description: 'Its variables, as an object.' }),
  paused: t.boolean({ description: 'Keeps it from firing.' }),
})

defineMutation('createSchedule', {
  description: 'Adds a schedule, owned by the caller.',
  input: (t) => scheduleFields(t, true),
  perform: createSchedule,
  payload: (t) => ({
    schedule: t.expose('result', { type: ScheduleType, nullable: true, description: 'The new schedule.' }),
  }),
})

defineMutation('updateSchedule', {
  description:
    'Changes, pauses or resumes a schedule. Whoever changes the document or variables becomes its owner.',
  input: (t) => ({ id: t.id({ required: true, description: 'The schedule.' }), ...scheduleFields(t, false) }),
  perform: updateSchedule,
  payload: (t) => ({
    schedule: t.expose('result', { type: ScheduleType, nullable: true, description: 'The schedule.' }),
  }),
})

defineMutation('deleteSchedule', {
  description: 'Removes a schedule and its runs. For its owner or an administrator.',
  input: (t) => ({ id: t.id({ required: true, description: 'The schedule.' }) }),
  perform: deleteSchedule,
  payload: (t) => ({ deletedId: t.exposeID('result', { nullable: true, description: 'The id it had.' }) }),
})

defineMutation('runSchedule', {
  description: 'Queues a run of a schedule now. For its owner or an administrator.',
  schedulable: false,
  input: (t) => ({ id: t.id({ required: true, description: 'The schedule.' }) }),
  perform: runScheduleNow,
  payload: (t) => ({
    run: t.expose('result', { type: ScheduleRunType, nullable: true, description: 'The queued run.' }),
  }),
})
