import { resolve } from 'node:path'
import { z } from 'zod'
import { parseInput } from './input.ts'

export const portNumber = z
  .string()
  .refine((port) => /^\d{1,5}$/.test(port) && Number(port) <= 65535, 'Expected a port from 0 to 65535')
  .transform(Number)

const environment = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'Expected a URL that starts with postgresql://')
    .optional(),
  REGDESK_DATA: z.string().optional(),
  REGDESK_CONFIG: z.string().optional(),
  REGDESK_TRUST_PROXY: z.stringbool('Expected true or false').default(false),
  HOST: z.string().default('127.0.0.1'),
  PORT: portNumber.default(4000),
})

export interface Settings {
  databaseUrl: string | undefined
  dataFolder: string
  configFile: string | undefined
  trustProxy: boolean
  host: string
  port: number
}

export function readSettings(defaultDataFolder = '.regdesk'): Settings {
  const set = Object.entries(process.env).filter(([, value]) => value !== '')
  const env = parseInput(environment, Object.fromEntries(set))
  return {
    databaseUrl: env.DATABASE_URL,
    dataFolder: resolve(env.REGDESK_DATA ?? defaultDataFolder),
    configFile: env.REGDESK_CONFIG,
    trustProxy: env.REGDESK_TRUST_PROXY,
    host: env.HOST,
    port: env.PORT,
  }
}
