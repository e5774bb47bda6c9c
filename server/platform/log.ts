import { destination, pino } from 'pino'

/** Goes to standard error, because standard output belongs to a command's result. */
export const log = pino(
  { base: null, enabled: process.env.REGDESK_LOG !== 'silent' },
  destination({ fd: 2, sync: true }),
)
