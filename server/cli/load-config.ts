import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf, refuse } from '../platform/refusal.ts'
import type { Settings } from '../platform/settings.ts'
import { resolveConfig, type Config } from './config.ts'

export const DEFAULT_CONFIG = 'regdesk.config.ts'

/** Reads the file that `REGDESK_CONFIG` names, or `regdesk.config.ts` if there is one. */
export async function loadConfig(settings: Settings): Promise<Config> {
  const named = settings.configFile
  const path = named ?? DEFAULT_CONFIG
  if (!existsSync(path))
    return named ? refuse('INVALID_CONFIG', `${named}: There is no such file`) : resolveConfig({}, settings)

  const [{ createJiti }, sdk] = await Promise.all([import('jiti'), import('../../sdk.ts')])
  // The running SDK is handed in, so the file needs no node_modules beside it.
  const jiti = createJiti(import.meta.url, { virtualModules: { 'regdesk/sdk': sdk }, fsCache: false })
  try {
    const exported = await jiti.import<object>(resolve(path))
    if (!('default' in exported)) refuse('INVALID_CONFIG', 'Expected export default defineConfig({ … })')
    return resolveConfig(exported.default, settings)
  } catch (error) {
    refuse('INVALID_CONFIG', `${path}: ${messageOf(error)}`)
  }
}
