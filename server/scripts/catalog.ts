import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { codeOf, messageOf, refuse } from '../platform/refusal.ts'
import { readDescription, type ModuleInfo, type ScriptInfo } from './description.ts'
import { startProcess } from './process.ts'
import { SCRIPT_LIMITS, type ScriptSettings } from './settings.ts'

const MODULE = /^(?!\.)(.+?)(?<!\.d|\.test)\.[cm]?[jt]s$/
const IMPORTABLE = /\.([cm]?[jt]s|json)$/
const AT_ONCE = 4

type Place = Pick<ModuleInfo, 'id' | 'file'>

/** By path. It holds until any file that could have been imported changes. */
const described = new Map<string, { state: string; module: Promise<ModuleInfo> }>()

const namesIn = (folder: string): Promise<string[]> =>
  readdir(folder).catch((error: unknown) =>
    codeOf(error) === 'ENOENT'
      ? []
      : refuse('SCRIPTS_UNAVAILABLE', `Cannot read the scripts folder: ${messageOf(error)}`),
  )

async function stateOf(folder: string, depth = 0): Promise<string> {
  const names = (await readdir(folder).catch(() => [])).filter((name) => !/^(\.|node_modules$)/.test(name))
  const states = names.map(async (name) => {
    const found = await stat(join(folder, name)).catch(() => null)
    if (found?.isDirectory()) return depth < 4 ? stateOf(join(folder, name), depth + 1) : ''
    return IMPORTABLE.test(name) ? `${name} ${found?.size} ${found?.ctimeMs}\n` : ''
  })
  return (await Promise.all(states)).join('')
}

const placesIn = async (folder: string): Promise<Place[]> =>
  (await namesIn(folder)).sort().flatMap((file) => {
    const id = MODULE.exec(file)?.[1]
    return id ? { id, file } : []
  })

const broken = (place: Place, error: string): ModuleInfo => ({ ...place, name: place.id, scripts: [], error })

function moduleAt(
  settings: ScriptSettings,
  place: Place,
  all: readonly Place[],
  state: string,
): Promise<ModuleInfo> | ModuleInfo {
  if (!/^[\w-]+$/.test(place.id))
    return broken(place, 'Name the file with letters, digits, hyphens and underscores')
  const first = all.find(({ id }) => id === place.id)
  if (first !== place) return broken(place, `${first?.file} has the same name`)
  const path = join(settings.folder, place.file)
  const known = described.get(path)
  if (known?.state === state) return known.module
  const module = describe(settings, place)
  described.set(path, { state, module })
  return module
}

async function describe({ folder, cacheFolder }: ScriptSettings, place: Place): Promise<ModuleInfo> {
  let outcome: { module: unknown } | { message: string } | undefined
  let timer: NodeJS.Timeout | undefined
  const child = startProcess({ task: 'describe', folder, cacheFolder, file: place.file }, (report) => {
    if (report.type === 'described' || report.type === 'failed') outcome = report
    if (report.type !== 'loading') return
    timer = setTimeout(() => {
      outcome ??= { message: `It did not load within ${SCRIPT_LIMITS.loadSeconds} s` }
      child.kill()
      // A busy machine could be the cause, so this verdict does not last.
      setTimeout(() => described.delete(join(folder, place.file)), 60_000).unref()
    }, 1000 * SCRIPT_LIMITS.loadSeconds)
  })
  const end = await child.ended
  clearTimeout(timer)
  if (!outcome || 'message' in outcome) return broken(place, outcome?.message ?? `${end} while it was loaded`)
  try {
    return readDescription(place, outcome.module)
  } catch (error) {
    return broken(place, messageOf(error).replace(/^scripts\./gm, ''))
  }
}

/** The files that have scripts or an error, by name. Those that only share definitions are left out. */
export async function allModules(settings: ScriptSettings): Promise<ModuleInfo[]> {
  const [places, state] = [await placesIn(settings.folder), await stateOf(settings.folder)]
  const modules: ModuleInfo[] = []
  const waiting = places.entries()
  const work = async (): Promise<void> => {
    for (const [index, place] of waiting) modules[index] = await moduleAt(settings, place, places, state)
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  return modules.filter(({ scripts, error }) => scripts.length > 0 || error)
}

/** It loads that script's own file only, so it waits for no other. */
export async function requireScript(settings: ScriptSettings, id: string): Promise<ScriptInfo> {
  const places = await placesIn(settings.folder)
  const place = places.find((each) => each.id === id.split('.')[0])
  const module = place && (await moduleAt(settings, place, places, await stateOf(settings.folder)))
  if (module?.error) refuse('BROKEN_SCRIPT', `${module.file}: ${module.error}`, 'script')
  return (
    module?.scripts.find((script) => script.id === id) ??
    refuse('NOT_FOUND', `There is no script ${id}`, 'script')
  )
}
