// Builds dist/: the executable, the SDK, the client and the app. `--server` leaves the app and the types as they are.
import { exec, execSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { generateClientTypes } from './client-types.js'
import { emitDeclarations } from './declarations.js'
import { built } from './stamps.js'

const CLIENT = 'client/typed/index.ts'

built.clear()
generateClientTypes()

// `generate` never runs the schema engine, but downloads it unless this names an existing file.
const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
execSync('prisma generate --no-hints', {
  env: { ...process.env, ...offline },
  stdio: 'pipe',
})

rmSync('dist/chunks', { recursive: true, force: true })
await build({
  entryPoints: ['regdesk.ts', 'script-process.ts', 'sdk.ts'],
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  sourcemap: true,
})
await build({
  entryPoints: [CLIENT],
  outfile: 'dist/client.js',
  // The nearest one is the app's, which extends a file that is made later.
  tsconfig: 'tsconfig.json',
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
})

if (!process.argv.includes('--server')) {
  const app = promisify(exec)('svelte-kit sync && vite build --logLevel warn', { cwd: 'client' })
  emitDeclarations(['sdk.ts', CLIENT])
  process.stderr.write((await app).stderr)
  built.write()
}
