import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import type { Duplex } from 'node:stream'
import { present } from '../platform/collections.ts'
import { packagePath } from '../platform/package-root.ts'
import { REPORTS, SPARE, type Order, type Report } from './protocol.ts'
import { SCRIPT_LIMITS } from './settings.ts'

const LAST_WORDS_MS = 200

interface ScriptProcess {
  /** Once it has ended and all reports are in: how it ended, in words. */
  ended: Promise<string>
  kill(): void
}

// In a group of its own, so that whatever it starts can be ended too.
const spawnProcess = (...flags: string[]): ChildProcess =>
  spawn(
    process.execPath,
    [`--max-old-space-size=${SCRIPT_LIMITS.heapMegabytes}`, packagePath('dist/script-process.js'), ...flags],
    {
      stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
      detached: true,
    },
  )

let spare: ChildProcess | undefined
let wantsSpare = false

function renewSpare(): ChildProcess | undefined {
  const taken = spare
  spare = wantsSpare ? spawnProcess(SPARE).on('error', () => {}) : undefined
  return taken?.pid && taken.exitCode === null && taken.signalCode === null ? taken : undefined
}

/** Keeps one unused process ready, since starting one is most of a short run. It costs memory, so it may wait for a first use. */
export function keepSpareProcess({ fromNow }: { fromNow: boolean }): () => void {
  wantsSpare = true
  if (fromNow && !spare) renewSpare()
  return () => {
    wantsSpare = false
    renewSpare()?.kill('SIGKILL')
  }
}

/** Script code only ever runs in a process like this one, never in the server. */
export function startProcess(order: Order, onReport: (report: Report) => void): ScriptProcess {
  const child = renewSpare() ?? spawnProcess()
  const kill = (): void => {
    try {
      process.kill(-present(child.pid), 'SIGKILL')
    } catch {
      // It has ended already.
    }
  }

  let isOutOfMemory = false
  child.stderr
    ?.setEncoding('utf8')
    .on('data', (text: string) => (isOutOfMemory ||= /out of memory/i.test(text)))
  child.stdin?.on('error', () => {}).end(JSON.stringify(order))
  createInterface((child.stdio[REPORTS] as Duplex).on('error', () => {})).on('line', (line) => {
    const report = parse(line)
    if (report) onReport(report)
  })
  child.once('exit', () => {
    kill()
    // A process that it started in another group may hold this pipe for ever.
    setTimeout(() => child.stderr?.destroy(), LAST_WORDS_MS).unref()
  })
  const ended = once(child, 'close').then(
    ([code, signal]) =>
      isOutOfMemory
        ? 'It ran out of memory'
        : signal
          ? `It was ended by ${String(signal)}`
          : `It exited with the code ${String(code)}`,
    (error: Error) => `Its process did not start: ${error.message}`,
  )
  return { ended, kill }
}

/** The last line of a process that was killed may be cut short. */
function parse(line: string): Report | null {
  try {
    return JSON.parse(line) as Report
  } catch {
    return null
  }
}
