#!/usr/bin/env node
import { runCommandLine } from './server/cli/program.ts'

await runCommandLine(async () => (await import('./schema/index.ts')).schema)

// A processor that was given up on may still hold a timer or a socket.
setTimeout(() => process.stdout.write('', () => process.exit()), 100).unref()
