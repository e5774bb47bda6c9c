// Installs and builds whatever is missing or stale. Plain JavaScript: it runs before anything is installed.
// It is also the `prepare` script, which npm runs after an install, and before it packs the checkout or a git clone.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { built, installed } from './stamps.js'

const { npm_command: command, npm_lifecycle_event: script } = process.env
const hasTools = existsSync('node_modules/esbuild')

/** @type {(...npmArguments: string[]) => void} */
function npm(...npmArguments) {
  console.error(`Running npm ${npmArguments.join(' ')}`)
  // Standard output belongs to the caller: `npm pack` prints the tarball's name there.
  if (spawnSync('npm', npmArguments, { stdio: ['inherit', 2, 2] }).status !== 0) process.exit(1)
}

function install() {
  npm('ci', '--include=dev', '--loglevel=error')
  installed.write()
}

if (command === 'ci') {
  // It only installs, so that the `npm run build` after it is not a second build.
  if (hasTools) installed.write()
} else {
  if (script === 'prepare' ? !hasTools && !built.isCurrent() : !installed.isCurrent()) install()
  if (!built.isCurrent()) npm('run', '--silent', 'build')
}
