import { join } from 'node:path'
import { createJiti } from 'jiti'
import { isScript } from '../define.ts'
import type { ModuleOrder } from '../protocol.ts'

export type Exports = Record<string, unknown>

/** The running SDK is handed in, so the folder needs no node_modules. */
export const loadModule = ({ folder, cacheFolder, file }: ModuleOrder, sdk: object): Promise<Exports> =>
  createJiti(import.meta.url, {
    virtualModules: { 'regdesk/sdk': sdk },
    fsCache: cacheFolder,
    interopDefault: false,
  }).import<Exports>(join(folder, file))

/** As plain data, for the server to check. */
export function describeModule(exports: Exports): object {
  const scripts = Object.entries(exports).flatMap(([exportName, script]) => {
    if (!isScript(script)) return []
    const vars = Object.entries(script.vars ?? {}).map(([name, variable]): [string, object] => {
      const { regex } = variable as { regex?: unknown }
      return [
        name,
        {
          ...variable,
          name,
          regex: regex instanceof RegExp ? { source: regex.source, flags: regex.flags } : regex,
        },
      ]
    })
    return [[exportName, { ...script, vars: Object.fromEntries(vars), run: typeof script.run }] as const]
  })
  return {
    name: typeof exports.name === 'string' ? exports.name : undefined,
    scripts: Object.fromEntries(scripts),
  }
}
