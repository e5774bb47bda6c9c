import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { z } from 'zod'
import { isNetwork } from './addresses.ts'
import { parseInput, webAddress } from './input.ts'
import { LOG_LEVELS } from './log.ts'

export const portNumber = z
  .string()
  .refine((port) => /^\d{1,5}$/.test(port) && Number(port) <= 65535, 'Expected a port from 0 to 65535')
  .transform(Number)

const postgresUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, { error: 'Expected a URL that starts with postgresql://', abort: true })
  // pg also takes a user with no host, for a socket named in the query.
  .refine(
    (url) => URL.canParse(url.replace('@/', '@localhost/')),
    'Not a URL. Percent-encode any special characters in the password',
  )

const seconds = z
  .string()
  .regex(/^\d{1,6}$/, 'Expected a whole number of seconds')
  .transform(Number)

const folder = z
  .string()
  .refine((path) => !existsSync(path) || statSync(path).isDirectory(), 'Expected a folder, not a file')

const EXPECTED_PROXIES = 'Expected true, false, or a list of addresses and prefixes'

export const environment = z.object({
  DATABASE_URL: postgresUrl.optional(),
  DATABASE_REPLICA_URL: postgresUrl.optional(),
  REGDESK_STATEMENT_TIMEOUT: seconds.default(30),
  REGDESK_DRAIN: seconds.default(30),
  REGDESK_LOG: z.enum(LOG_LEVELS, `Expected one of ${LOG_LEVELS.join(', ')}`).optional(),
  REGDESK_DATA: folder.optional(),
  REGDESK_SCRIPTS: folder.optional(),
  REGDESK_SECRET: z.string().min(32, 'At least 32 characters').optional(),
  REGDESK_CONFIG: z.string().optional(),
  REGDESK_TRUST_PROXY: z
    .union(
      [
        z.stringbool(),
        z
          .string()
          .transform((list) => list.trim().split(/[\s,]+/))
          .refine((list) => list.every(isNetwork), EXPECTED_PROXIES),
      ],
      EXPECTED_PROXIES,
    )
    .default(false),
  REGDESK_RATE_LIMIT: z
    .string()
    .regex(/^\d{1,9}$/, 'Expected a number, or 0 for no limit')
    .transform(Number)
    .default(120),
  REGDESK_URL: webAddress
    .refine((url) => (URL.parse(url)?.pathname ?? '/') === '/', 'Expected an address without a path')
    .transform((url) => new URL(url).origin)
    .optional(),
  SMTP_URL: z
    .url({
      protocol: /^smtps?$/,
      hostname: /./,
      error: 'Expected a URL that starts with smtp:// or smtps://',
    })
    .optional(),
  HOST: z.string().default('127.0.0.1'),
  PORT: portNumber.default(4000),
})

export interface Settings {
  databaseUrl: string | undefined
  replicaUrl: string | undefined
  /** For a server's statements, bulk work aside. Zero is no limit. */
  statementSeconds: number
  /** How long requests and scripts may go on after SIGTERM. */
  drainSeconds: number
  dataFolder: string
  configFile: string | undefined
  scriptsFolder: string | undefined
  secret: string | undefined
  /** True trusts whoever connects, as one proxy. A list trusts those networks, however many hops they are. */
  trustProxy: boolean | string[]
  /** Anonymous lookups a minute from one address. */
  rateLimit: number
  /** Where users reach us, for links. */
  url: string | undefined
  smtpUrl: string | undefined
  host: string
  port: number
}

export function readSettings(defaultDataFolder = '.regdesk'): Settings {
  const set = Object.entries(process.env).filter(([, value]) => value !== '')
  const env = parseInput(environment, Object.fromEntries(set))
  return {
    databaseUrl: env.DATABASE_URL,
    replicaUrl: env.DATABASE_REPLICA_URL,
    statementSeconds: env.REGDESK_STATEMENT_TIMEOUT,
    drainSeconds: env.REGDESK_DRAIN,
    dataFolder: resolve(env.REGDESK_DATA ?? defaultDataFolder),
    configFile: env.REGDESK_CONFIG,
    scriptsFolder: env.REGDESK_SCRIPTS,
    secret: env.REGDESK_SECRET,
    trustProxy: env.REGDESK_TRUST_PROXY,
    rateLimit: env.REGDESK_RATE_LIMIT,
    url: env.REGDESK_URL,
    smtpUrl: env.SMTP_URL,
    host: env.HOST,
    port: env.PORT,
  }
}

// REGDESK_DEBUG is read where it is used.
const NAMES = [...Object.keys(environment.shape), 'REGDESK_DEBUG']

/** A warning for each variable that looks like ours and is not, which is most often a misspelling. */
export function unknownSettings(): string[] {
  const known = NAMES.toSorted().join(', ')
  return Object.keys(process.env)
    .filter((name) => /^REGDESK_/i.test(name) && !NAMES.includes(name))
    .map((name) => `${name} is not a setting, and is ignored. The settings are ${known}`)
}
