// A stamp is a file that holds the digest of what something was made from.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const NOT_SOURCES = /^(generated|\.svelte-kit|node_modules)$|\.test\.ts$/

/** @type {(path: string) => string[]} */
const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => (NOT_SOURCES.test(name) ? [] : filesIn(join(path, name))))
    : [path]

/** @type {(path: string, inputs: string[]) => { isCurrent(): boolean, clear(): void, write(): void }} */
function stamp(path, inputs) {
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file))
  const digest = hash.digest('hex')
  return {
    isCurrent: () => existsSync(path) && readFileSync(path, 'utf8') === digest,
    clear: () => rmSync(path, { force: true }),
    write: () => writeFileSync(path, digest),
  }
}

export const installed = stamp('node_modules/.installed', ['package-lock.json'])

export const built = stamp('dist/.built', [
  'package-lock.json',
  'regdesk.ts',
  'script-process.ts',
  'sdk.ts',
  'server',
  'schema',
  'prisma',
  'client',
  'tools',
])
