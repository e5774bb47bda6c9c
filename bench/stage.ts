import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import pg from 'pg'
import { joinEmbedded } from '../server/platform/embedded/join.ts'
import { SETUP } from './payments.ts'

/** `BENCH_LARGE=0` leaves out the runs with a million records. */
export const LARGE = Number(process.env.BENCH_LARGE ?? 1_000_000)
export const USUAL = 100_000
export const ROUNDS = 3

/** A PostgreSQL with its usual durability, and a folder for files. */
export interface Stage {
  folder: string
  /** Replaces the working database with a new one that holds the registrars, and returns its URL. */
  freshDatabase(): Promise<string>
  close(): Promise<void>
}

export async function openStage(): Promise<Stage> {
  const folder = mkdtempSync(join(tmpdir(), 'regdesk-bench-'))
  const server = await joinEmbedded(folder)
  const urlOf = (name: string): string => server.url.replace(/postgres$/, name)
  const setup = join(folder, 'setup.jsonl')
  writeFileSync(setup, SETUP.map((line) => JSON.stringify(line)).join('\n'))
  await sql(server.url, 'CREATE DATABASE prepared')
  await regdesk(urlOf('prepared'), 'load', setup)

  return {
    folder,
    async freshDatabase() {
      await sql(server.url, 'DROP DATABASE IF EXISTS working WITH (FORCE)')
      await sql(server.url, 'CREATE DATABASE working TEMPLATE prepared')
      await sql(server.url, 'CHECKPOINT')
      return urlOf('working')
    },
    async close() {
      await server.leave()
      rmSync(folder, { recursive: true })
    },
  }
}

export async function withClient<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client(url)
  await client.connect()
  return work(client).finally(() => client.end())
}

export const sql = (url: string, text: string): Promise<pg.QueryResult> =>
  withClient(url, (client) => client.query(text))

export interface Measured {
  seconds: number
  megabytes: number
  result: Record<string, unknown>
}

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`

/** Runs the built executable as a whole process, start-up included. */
export async function regdesk(url: string, ...args: string[]): Promise<Measured> {
  const started = performance.now()
  const command = ['--import', REPORT_MEMORY, 'dist/regdesk.js', ...args, '--json']
  const { stdout, stderr } = await promisify(execFile)(process.execPath, command, {
    env: { ...process.env, DATABASE_URL: url },
  })
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
    result: JSON.parse(stdout) as Measured['result'],
  }
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now()
  await work()
  return (performance.now() - started) / 1000
}

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN

export const median = (values: number[]): number => percentile(values, 0.5)

export const rate = (count: number, seconds: number): string =>
  `${Math.round(count / seconds).toLocaleString('en')}/s (${seconds.toFixed(2)} s)`
