#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { runCommandLine } from './server/cli/program.ts'

// On a large machine V8 lets garbage grow to four times the live heap, which bulk work turns into hundreds of MB.
setFlagsFromString('--heap-growing-percent=40')

await runCommandLine(async () => (await import('./schema/index.ts')).schema)

// A processor that was given up on may still hold a timer or a socket.
setTimeout(() => process.stdout.write('', () => process.exit()), 100).unref()
