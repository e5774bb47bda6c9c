import { z } from 'zod'
import { emailAddress } from '../input.ts'

export const mailSettings = z.strictObject({
  /** The sender's address. Its name is that of the branding. */
  from: emailAddress.default('registry@regdesk.invalid'),
})

export type MailSettings = z.output<typeof mailSettings>
