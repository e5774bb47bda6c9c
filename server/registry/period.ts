import { z } from 'zod'
import { fromDateColumn, toDateColumn, today, type CalendarDate } from '../platform/calendar.ts'
import { calendarDate, clearable } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { unambiguousDate } from '../statements/spelling/dates.ts'

interface Period {
  validFrom: Date
  validUntil: Date | null
}

/** A date in any spelling that can mean only one day. */
export const spelledDate = z.string().transform(unambiguousDate).pipe(calendarDate)

export const periodFields = {
  validFrom: spelledDate.transform(toDateColumn),
  validUntil: clearable(spelledDate.transform(toDateColumn)),
}

export function checkPeriod({ validFrom, validUntil }: Period, field = 'validUntil'): void {
  if (validUntil && validUntil < validFrom) refuse('INVALID', 'It cannot end before it starts', field)
}

export const spellPeriod = ({
  validFrom,
  validUntil,
}: Period): { validFrom: CalendarDate; validUntil: CalendarDate | null } => ({
  validFrom: fromDateColumn(validFrom),
  validUntil: validUntil && fromDateColumn(validUntil),
})

/** A Prisma filter for periods that include today. Both ends count. */
export function current(): { validFrom: { lte: Date }; OR: { validUntil: { gte: Date } | null }[] } {
  const day = toDateColumn(today())
  return { validFrom: { lte: day }, OR: [{ validUntil: null }, { validUntil: { gte: day } }] }
}
