import { z } from 'zod'
import type { Branding } from '../platform/branding.ts'
import type { Call } from './viewer.ts'

export const accountSettings = z.strictObject({
  /** Lets anyone make an account. It gives nothing until an organisation takes them in. */
  signUp: z.boolean().default(false),
})

export type AccountSettings = z.output<typeof accountSettings>

export interface AccountCall extends Call {
  config: { accounts: AccountSettings; branding: Branding }
}
