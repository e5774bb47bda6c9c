// Builds dist/: the executable, the SDK and the app. `--server` leaves the app as it is.
import { execSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { build } from 'esbuild'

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

if (!process.argv.includes('--server')) {
  execSync('svelte-kit sync && vite build --logLevel warn', { cwd: 'client', stdio: ['ignore', 'ignore', 2] })
}
