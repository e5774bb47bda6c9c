import { z } from 'zod'
import { text } from '../../platform/input.ts'

export const inboxSettings = z.strictObject({
  folder: text(1000).optional(),
  /** A file changed more recently than this is taken to be still on its way. */
  quietSeconds: z.number().min(0).default(10),
})
