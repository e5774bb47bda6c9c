import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

export interface Served {
  address: string
  whoisPort: number
}

/** Runs `work` against the built server, with no rate limit. */
export async function whileServing(
  url: string,
  work: (served: Served) => Promise<void>,
  { worker = false, env = {} }: { worker?: boolean; env?: NodeJS.ProcessEnv } = {},
): Promise<void> {
  const server = spawn(
    process.execPath,
    ['dist/regdesk.js', 'serve', ...(worker ? [] : ['--no-worker']), '--port', '0', '--whois-port', '0'],
    {
      env: { ...process.env, DATABASE_URL: url, REGDESK_RATE_LIMIT: '0', ...env },
      // Each request is logged, as it would be in use.
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  )
  const exited = once(server, 'exit')
  try {
    let said = ''
    for await (const line of createInterface(server.stdout))
      if ((said += `${line}\n`).includes('is at')) break
    await work({
      address: /is at (\S+)/.exec(said)?.[1] ?? '',
      whoisPort: Number(/on port (\d+)/.exec(said)?.[1]),
    })
  } finally {
    server.kill()
    await exited
  }
}
