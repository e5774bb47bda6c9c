// The config file of the processes under test.
import { unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { decline, defineConfig, defineProcessor, http } from 'regdesk/sdk'

const { REGDESK_DATA = '', REMOTE_URL = '', REMOTE_SECRET = '' } = process.env

/** A fault is ordered by a file of its name. Removing it gives it to one process, and shows that it happened. */
function ordered(fault: string): boolean {
  try {
    unlinkSync(join(REGDESK_DATA, fault))
    return true
  } catch {
    return false
  }
}

const shaky = defineProcessor({
  name: 'shaky',
  defaultObjective: 'Never',
  timeLimitMs: 500,
  processPayments(payments) {
    if (ordered('processor throws')) throw new Error('Thrown on order')
    if (ordered('processor hangs')) return new Promise(() => {})
    return payments.map(() => decline())
  },
})

export default defineConfig({
  fetch: { allow: ['127.0.0.1'] },
  processors: [
    shaky,
    'registrar-credit',
    http({ url: REMOTE_URL, secret: REMOTE_SECRET, timeLimitMs: 700, retryDelayMs: 100 }),
    'ignore',
  ],
})
