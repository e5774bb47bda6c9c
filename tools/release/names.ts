import { readFileSync } from 'node:fs'
import type { Command } from 'commander'
import ts from 'typescript'
import { z } from 'zod'
import { schema } from '../../schema/index.ts'
import { configFile, resolveConfig } from '../../server/cli/config.ts'
import { createProgram } from '../../server/cli/program.ts'
import { createRoutes } from '../../server/cli/routes.ts'
import { createExecutor } from '../../server/http/executor.ts'
import { packagePath } from '../../server/platform/package-root.ts'
import { environment, readSettings } from '../../server/platform/settings.ts'

export type Names = Record<'commands' | 'routes' | 'settings' | 'config' | 'exports', string[]>

// The server answers these itself. That each kept route still answers is tested on a running one.
const OWN_ROUTES = ['/healthz', '/readyz']

/** What operators and integrators write in their own files, apart from the schema. It needs `dist/`. */
export async function currentNames(): Promise<Names> {
  const config = resolveConfig({}, readSettings())
  const routes = createRoutes(schema, config, createExecutor(schema, { config }))
  const sorted = (names: string[]): string[] => [...new Set(names)].sort()
  return {
    commands: sorted(commandsOf(createProgram(() => Promise.resolve(schema)))),
    routes: sorted([...routes.keys(), ...OWN_ROUTES]),
    settings: sorted([...Object.keys(environment.shape), ...settingsReadInPlace()]),
    config: sorted(keysOf(z.toJSONSchema(configFile, { io: 'input', unrepresentable: 'any' }))),
    exports: sorted(await packageExports()),
  }
}

/** Each command, and each with one of its flags. */
function commandsOf(command: Command, above = ''): string[] {
  const name = above + command.name()
  const flags = command.options.flatMap(({ long, short }) => [long, short]).filter(Boolean)
  return [
    name,
    ...flags.map((flag) => `${name} ${flag}`),
    ...command.commands.flatMap((below) => commandsOf(below, `${name} `)),
  ]
}

const settingsReadInPlace = (): string[] =>
  ts.sys
    .readDirectory(packagePath('server'), ['.ts'], ['**/*.test.ts', '**/generated'])
    .flatMap((file) => readFileSync(file, 'utf8').match(/(?<=process\.env\.)REGDESK_\w+/g) ?? [])

function keysOf(shape: z.core.JSONSchema._JSONSchema, above = ''): string[] {
  if (typeof shape === 'boolean') return []
  const own = Object.entries(shape.properties ?? {}).flatMap(([key, value]) => [
    above + key,
    ...keysOf(value, `${above}${key}.`),
  ])
  return [...own, ...[shape.items ?? [], shape.anyOf ?? []].flat().flatMap((inner) => keysOf(inner, above))]
}

/** Each entry point, and each with one of its values or, where it declares them, types. */
async function packageExports(): Promise<string[]> {
  const { name, exports } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
    name: string
    exports: Record<string, string | { types?: string; default: string }>
  }
  const found = []
  for (const [path, target] of Object.entries(exports)) {
    const entry = name + path.slice(1)
    const { types, default: code } = typeof target === 'string' ? { default: target } : target
    const values = code.endsWith('.js')
      ? Object.keys((await import(/* @vite-ignore */ packagePath(code))) as object)
      : []
    const names = [...values, ...(types ? declaredIn(packagePath(types)) : [])]
    found.push(entry, ...names.map((each) => `${entry} ${each}`))
  }
  return found
}

function declaredIn(file: string): string[] {
  const program = ts.createProgram([file], { noLib: true, types: [], module: ts.ModuleKind.Preserve })
  const source = program.getSourceFile(file)
  const checker = program.getTypeChecker()
  const module = source && checker.getSymbolAtLocation(source)
  if (!module) throw new Error(`${file} declares nothing. Run npm run build`)
  return checker.getExportsOfModule(module).map(({ name }) => name)
}
