import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { onTestFinished } from 'vitest'

const EXECUTABLE = resolve('dist/regdesk.js')
const OURS = /^(DATABASE_URL|REGDESK_.*|SMTP_URL|PORT|HOST)$/

export const foreignEnvironment = () =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)))

/** Starts the built executable with only the settings given. */
export function start(args, env = {}, { executable = EXECUTABLE, ...options } = {}) {
  const child = spawn(process.execPath, [executable, ...args], {
    env: { ...foreignEnvironment(), PORT: '0', ...env },
    ...options,
  })
  const output = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }))
  const stop = (signal = 'SIGINT') => (child.kill(signal), ended)
  onTestFinished(() => stop())

  const printed = (pattern) =>
    new Promise((found, reject) => {
      const look = () => pattern.test(output.stdout) && found(pattern.exec(output.stdout))
      child.stdout.on('data', look)
      look()
      ended.then(({ stderr }) => reject(new Error(`It ended before printing ${pattern}: ${stderr}`)))
    })
  return { ended, stop, printed, output, address: async () => (await printed(/is at (\S+)/))[1] }
}

export const run = (args, env, options) => start(args, env, options).ended

/** The JSON result of a command that must succeed. */
export async function runJson(args, env, options) {
  const { status, stdout, stderr } = await run([...args, '--json'], env, options)
  if (status !== 0) throw new Error(`Exit ${status}: ${stderr}`)
  return JSON.parse(stdout)
}
