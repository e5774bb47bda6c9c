import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { canBelow } from '../access/grant-filter.ts'
import { authorise, can, type Call, type Viewer } from '../access/viewer.ts'
import type { Prisma, ScriptRun } from '../platform/database.ts'
import { byId, parseInput } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { allModules, requireScript } from './catalog.ts'
import type { ModuleInfo, ScriptInfo } from './description.ts'
import type { ScriptCall } from './settings.ts'

// What a viewer may see of scripts and their runs. Whoever may run a script may see it.

export const mayRun = (viewer: Viewer, id: string): boolean => can(viewer, 'run', `scripts.${id}`)

const maySee = (viewer: Viewer, id: string): boolean =>
  can(viewer, 'read', `scripts.${id}`) || mayRun(viewer, id)

export const maySeeSome = (viewer: Viewer): boolean =>
  canBelow(viewer, 'read', 'scripts') || canBelow(viewer, 'run', 'scripts')

export async function visibleModules({ viewer, config }: ScriptCall): Promise<ModuleInfo[]> {
  if (!maySeeSome(viewer)) authorise(viewer, 'read', 'scripts')
  return (await allModules(config.scripts))
    .map((module) => ({ ...module, scripts: module.scripts.filter(({ id }) => maySee(viewer, id)) }))
    .filter(({ id, scripts, error }) => (error ? maySee(viewer, id) : scripts.length > 0))
}

export async function visibleScript({ viewer, config }: ScriptCall, id: string): Promise<ScriptInfo> {
  if (!maySee(viewer, id)) authorise(viewer, 'read', `scripts.${id}`)
  return requireScript(config.scripts, id)
}

/** The file holds the module's other scripts too, so it takes a grant on them all. */
export const sourceOf = async (
  { viewer, config }: ScriptCall,
  { moduleId, file }: ScriptInfo,
): Promise<string | null> =>
  maySee(viewer, moduleId) ? readFile(join(config.scripts.folder, file), 'utf8').catch(() => null) : null

/** A run can show anything in the database, so seeing other people's is a grant of its own. */
export const visibleRuns = (viewer: Viewer, script: string): Prisma.ScriptRunWhereInput => ({
  script,
  userId: can(viewer, 'read', `scriptRuns.${script}`) ? undefined : (viewer.userId ?? 0),
})

export const WITHOUT_SECRETS = { sealed: true } as const

export type Run = Omit<ScriptRun, 'sealed'>

export async function findRun({ db, viewer }: Call, input: unknown): Promise<Run | null> {
  if (!maySeeSome(viewer)) authorise(viewer, 'read', 'scripts')
  const run = await db.scriptRun.findUnique({ where: parseInput(byId, input), omit: WITHOUT_SECRETS })
  const isVisible =
    run && maySee(viewer, run.script) && (visibleRuns(viewer, run.script).userId ?? run.userId) === run.userId
  return isVisible ? run : null
}

export const requireRun = async (call: Call, input: unknown): Promise<Run> =>
  (await findRun(call, input)) ?? refuse('NOT_FOUND', 'There is no such run', 'id')
