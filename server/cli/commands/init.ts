import { constants, copyFileSync, existsSync, mkdirSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { packagePath } from '../../platform/package-root.ts'
import { codeOf, messageOf, refuse } from '../../platform/refusal.ts'
import { readSettings } from '../../platform/settings.ts'
import { DEFAULT_CONFIG, loadConfig } from '../load-config.ts'

export async function init(): Promise<void> {
  const settings = readSettings()
  copyOnce(DEFAULT_CONFIG, settings.configFile ?? DEFAULT_CONFIG)
  // A config that was there already may name another folder.
  const { scripts } = await loadConfig(settings)
  copyOnce('scripts/zones.ts', join(scripts.folder, 'zones.ts'))
}

function copyOnce(template: string, target: string): void {
  const name = relative('.', target)
  try {
    mkdirSync(dirname(target), { recursive: true })
    copyFileSync(packagePath('examples/init', template), target, constants.COPYFILE_EXCL)
    console.log(`Wrote ${name}`)
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && existsSync(target)) console.log(`Kept ${name}, which was there already`)
    else refuse('UNWRITABLE', `Cannot write ${name}: ${messageOf(error)}`)
  }
}
