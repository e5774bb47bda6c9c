// Installs and builds whatever is missing or stale. Plain JavaScript: it runs before anything is installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const SOURCES = [
  'package-lock.json',
  'regdesk.ts',
  'script-process.ts',
  'sdk.ts',
  'server',
  'schema',
  'prisma',
  'client',
  'tools',
]
const NOT_SOURCES = /^(generated|\.svelte-kit|node_modules)$|\.test\.ts$/

/** @type {(path: string) => string[]} */
const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => (NOT_SOURCES.test(name) ? [] : filesIn(join(path, name))))
    : [path]

/** @type {(stamp: string, inputs: string[], npmArguments: string[]) => void} */
function runWhenStale(stamp, inputs, npmArguments) {
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file))
  const digest = hash.digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return

  console.error(`Running npm ${npmArguments.join(' ')}`)
  const { status } = spawnSync('npm', npmArguments, { stdio: 'inherit' })
  if (status !== 0) process.exit(1)
  writeFileSync(stamp, digest)
}

runWhenStale('node_modules/.installed', ['package-lock.json'], ['ci', '--include=dev', '--loglevel=error'])
runWhenStale('dist/.built', SOURCES, ['run', '--silent', 'build'])
