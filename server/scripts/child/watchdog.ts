import { Worker } from 'node:worker_threads'
import { SCRIPT_LIMITS } from '../settings.ts'

// In a thread of its own, so that it works while the script spins. The heap has a limit, but buffers are outside it.
const WATCH = `
  const { parent, most } = require('node:worker_threads').workerData
  setInterval(() => {
    const isTooLarge = process.memoryUsage.rss() > most
    if (isTooLarge) require('node:fs').writeSync(2, 'out of memory')
    if (isTooLarge || process.ppid !== parent) process.kill(-process.pid, 'SIGKILL')
  }, 100)`

/** Ends this process when it grows too large, or when whoever supervises it has died. */
export function startWatchdog(): void {
  new Worker(WATCH, {
    eval: true,
    workerData: { parent: process.ppid, most: SCRIPT_LIMITS.residentBytes },
  }).unref()
}
