import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: {
    // Vite would pick graphql's ES build while Node gives its dependants the CommonJS one.
    alias: [
      { find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') },
      { find: 'regdesk/sdk', replacement: resolve('sdk.ts') },
    ],
  },
  test: {
    include: ['{server,schema,test}/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/seed.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    isolate: false,
    env: { REGDESK_LOG: 'silent' },
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
  },
})
