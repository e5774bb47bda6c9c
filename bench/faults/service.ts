import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { until } from './timing.ts'

/** A long-running `regdesk` process. Any end that was not asked for is a problem. */
export class Service {
  /** Null for a worker, and while it is down. */
  url: string | null = null
  #child: ChildProcess | null = null
  #log = ''

  constructor(
    readonly args: string[],
    readonly env: NodeJS.ProcessEnv,
    readonly problems: string[],
  ) {}

  async start(): Promise<void> {
    const child = spawn(process.execPath, ['dist/regdesk.js', ...this.args], { env: this.env })
    this.#child = child
    let printed = ''
    child.stdout.on('data', (chunk) => (printed += String(chunk)))
    child.stderr.on('data', (chunk) => (this.#log = (this.#log + String(chunk)).slice(-1500)))
    child.on('close', (status, signal) => {
      if (this.#child !== child) return
      this.#child = this.url = null
      this.complain(`ended by itself (${status ?? signal})`)
    })
    if (!(await until(() => printed.includes('Ctrl-C') || !this.#child))) this.complain('did not start')
    this.url = /is at (\S+)/.exec(printed)?.[1] ?? null
  }

  /** Whether there was a process to kill. */
  async kill(): Promise<boolean> {
    return (await this.#end('SIGKILL')) === 'SIGKILL'
  }

  /** A connection that never went back to the pool, or a run that never ends, keeps a process from ending well. */
  async stop(): Promise<void> {
    const end = await this.#end('SIGTERM')
    if (end) this.complain(`did not stop cleanly (${end})`)
  }

  async #end(signal: NodeJS.Signals): Promise<number | string | null> {
    const child = this.#child
    if (!child) return null
    this.#child = this.url = null
    const impatience = setTimeout(() => child.kill('SIGKILL'), 20_000)
    child.kill(signal)
    await once(child, 'close')
    clearTimeout(impatience)
    return child.exitCode ?? child.signalCode
  }

  complain(what: string): void {
    this.problems.push(`regdesk ${this.args.join(' ')} ${what}. Its log ends:\n${this.#log}`)
  }
}
