import { Cron } from 'croner'
import { text } from '../platform/input.ts'

export interface Timing {
  cron: string
  timeZone: string
}

/** The first tick after `moment`, or null for an expression that never fires again. */
export const nextTick = ({ cron, timeZone }: Timing, moment: Date): Date | null =>
  new Cron(cron, { timezone: timeZone, mode: '5-or-6-parts' }).nextRun(moment)

function holds(check: () => unknown): boolean {
  try {
    return Boolean(check())
  } catch {
    return false
  }
}

// Croner reads anything with a colon as a single date, which a schedule is not.
export const cronInput = text(100).refine(
  (cron) => !cron.includes(':') && holds(() => nextTick({ cron, timeZone: 'UTC' }, new Date())),
  'Expected a cron expression that can fire, such as */5 * * * *',
)

export const timeZoneInput = text(64).refine(
  (timeZone) => holds(() => new Intl.DateTimeFormat('en', { timeZone })),
  'Expected a time zone such as Europe/Prague',
)
