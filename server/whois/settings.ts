import { z } from 'zod'
import type { Call } from '../access/viewer.ts'
import type { Branding } from '../platform/branding.ts'
import { webAddress } from '../platform/input.ts'
import { domainName } from '../registry/names.ts'

export const whoisSettings = z.strictObject({
  /** Lets guests use RDAP searches, inverse lookups and the list of domains. */
  openSearch: z.boolean().default(false),
  /** The name under which port 43 is reached, for RDAP to point to. */
  port43Host: domainName.optional(),
  dnssecHelpUrl: webAddress.optional(),
})

export type WhoisSettings = z.output<typeof whoisSettings>

export interface WhoisCall extends Call {
  config: { whois: WhoisSettings; branding: Branding }
}
