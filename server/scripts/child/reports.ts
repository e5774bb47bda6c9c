import { writeSync } from 'node:fs'
import { format, inspect } from 'node:util'
import type { LogLevel } from '../../platform/database.ts'
import { messageOf } from '../../platform/refusal.ts'
import type { ScriptContext } from '../define.ts'
import { REPORTS, type Report } from '../protocol.ts'
import { SCRIPT_LIMITS } from '../settings.ts'

const PROGRESS_MS = 50

/** It blocks, so that what a script said gets out even if it then spins or exits. */
export function report(what: Report): void {
  const bytes = Buffer.from(`${JSON.stringify(what)}\n`)
  for (let sent = 0; sent < bytes.length;) sent += writeSync(REPORTS, bytes, sent)
}

const secrets: string[] = []

/** From now on, this shows nowhere in the run's log, output or changes. */
export function hide(secret: string): void {
  // A logged object has its long texts broken into lines. A short line could be any word.
  const lines = secret.split(/\r?\n/).filter((line) => line.length >= 8)
  for (const text of new Set([secret, ...lines])) {
    // How `inspect` escapes a quote depends on what other quotes stand around it.
    const inspected = (around: string): string =>
      inspect(around + text, { breakLength: Infinity, maxStringLength: null }).slice(1 + around.length, -1)
    secrets.push(
      text,
      JSON.stringify(text).slice(1, -1),
      inspected(''),
      inspected('"`'),
      encodeURIComponent(text.replace(/\p{Cs}/gu, '')),
    )
  }
}

/** Without secrets, and fit for PostgreSQL. */
export const cleaned = (text: string): string =>
  secrets
    .reduce((rest, secret) => (secret ? rest.replaceAll(secret, '••••••') : rest), text)
    .replace(/[\0\p{Cs}]/gu, '\uFFFD')

const cut = (text: string): string =>
  text.length > SCRIPT_LIMITS.lineLength
    ? `${text.slice(0, SCRIPT_LIMITS.lineLength).replace(/\p{Cs}$/u, '')} …`
    : text

const fenced = (text: string): string => `\`\`\`\`\n${text}\n\`\`\`\``

const room = { lines: SCRIPT_LIMITS.lines, characters: SCRIPT_LIMITS.logLength, isFull: false }

function write(level: LogLevel, said: unknown): void {
  if (room.isFull) return
  const message = cut(cleaned(typeof said === 'string' ? said : fenced(inspect(said, { depth: 4 }))))
  room.isFull = --room.lines < 0 || (room.characters -= message.length) < 0
  if (room.isFull)
    report({
      type: 'line',
      at: Date.now(),
      level: 'warning',
      message: 'The log is full. Later lines are left out.',
    })
  else report({ type: 'line', at: Date.now(), level, message })
}

export const log: ScriptContext['log'] = {
  debug: (message) => write('debug', message),
  info: (message) => write('info', message),
  success: (message) => write('success', message),
  warning: (message) => write('warning', message),
  failure: (message) => write('failure', message),
}

export function captureConsole(): void {
  const levels = { log: 'debug', debug: 'debug', info: 'info', warn: 'warning', error: 'failure' } as const
  for (const [method, level] of Object.entries(levels))
    console[method as keyof typeof levels] = (...parts: unknown[]) => write(level, format(...parts))
}

let progressAt = 0

export const progress: ScriptContext['progress'] = (done, total = 1, label) => {
  const share = Math.min(Math.max(done / total || 0, 0), 1)
  if (share < 1 && Date.now() - progressAt < PROGRESS_MS) return
  progressAt = Date.now()
  report({
    type: 'progress',
    share,
    label:
      label === undefined
        ? null
        : cleaned(String(label))
            .slice(0, 200)
            .replace(/\p{Cs}$/u, ''),
  })
}

/** The error with those frames of its stack that are the operator's own. */
function describeError(error: unknown, folder: string): string {
  if (!(error instanceof Error)) return cut(cleaned(`Thrown: ${inspect(error)}`))
  const frames = (error.stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && line.includes(folder))
  // Such as "fetch failed" says nothing without its cause.
  const cause = error.cause instanceof Error ? messageOf(error.cause) : ''
  const causes = error.message.includes(cause) ? [] : [`Caused by: ${cause}`]
  const text = [`${error.name}: ${error.message.trim()}`, ...frames, ...causes].join('\n')
  return cut(cleaned(text)).replaceAll(`${folder}/`, '')
}

export const reportFailure = (error: unknown, folder: string, isRun: boolean): void =>
  report({
    type: 'failed',
    message: isRun ? fenced(describeError(error, folder)) : describeError(error, folder),
  })
