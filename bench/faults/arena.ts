import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { locateCluster, type Cluster } from '../../server/platform/embedded/cluster.ts'
import { joinEmbedded } from '../../server/platform/embedded/join.ts'
import { stopServer } from '../../server/platform/embedded/server.ts'
import { createPool } from '../../server/platform/pool.ts'
import { SETUP } from '../payments.ts'
import { startRemote, type Remote } from './remote.ts'
import { Service } from './service.ts'
import { startSubscriber, type Subscriber } from './subscriber.ts'

/** A whole installation in a temporary folder: its embedded PostgreSQL, two servers, two workers and the other sides. */
export interface Arena {
  folder: string
  cluster: Cluster
  remote: Remote
  subscriber: Subscriber
  /** Serves and runs schedules, and is never killed, so whatever a fault leaks adds up in it. */
  veteran: Service
  server: Service
  worker: Service
  /** An administrator's API key. */
  token: string
  /** What went wrong along the way. */
  problems: string[]
  query<Row extends object>(text: string): Promise<Row[]>
  command<Result>(...args: string[]): Promise<Result>
  close(): Promise<void>
}

export async function openArena(): Promise<Arena> {
  const folder = mkdtempSync(join(tmpdir(), 'regdesk-faults-'))
  const cluster = locateCluster(folder)
  const postgres = await joinEmbedded(folder)
  const pool = createPool({ connectionString: postgres.url, application_name: 'arena' })
  const remote = await startRemote()
  const subscriber = await startSubscriber()
  const problems: string[] = []
  const env = {
    PATH: process.env.PATH,
    PORT: '0',
    REGDESK_LOG: 'warn',
    REGDESK_DATA: folder,
    REGDESK_CONFIG: 'bench/faults/config.ts',
    REMOTE_URL: remote.url,
    REMOTE_SECRET: remote.secret,
  }
  const veteran = new Service(['serve'], env, problems)
  const server = new Service(['serve', '--no-worker'], env, problems)
  const worker = new Service(['worker'], env, problems)
  const services = [veteran, server, worker]

  // A command that finds fault exits with 1 and still prints its result.
  const command = <Result>(...args: string[]): Promise<Result> =>
    new Promise((resolve, reject) => {
      const options = { env: { ...env, REGDESK_CONFIG: '' } }
      execFile(process.execPath, ['dist/regdesk.js', ...args, '--json'], options, (_, stdout, stderr) =>
        stdout ? resolve(JSON.parse(stdout) as Result) : reject(new Error(stderr)),
      )
    })
  const query = async <Row extends object>(text: string): Promise<Row[]> => (await pool.query<Row>(text)).rows

  async function close(): Promise<void> {
    await Promise.all(services.map((service) => service.kill()))
    remote.close()
    subscriber.close()
    await pool.end()
    await postgres.leave()
    // A process just killed may still count as present.
    await stopServer(cluster)
    rmSync(folder, { recursive: true })
  }

  try {
    const setup = join(folder, 'setup.jsonl')
    writeFileSync(setup, SETUP.map((line) => JSON.stringify(line)).join('\n'))
    const [{ token }] = await Promise.all([
      command<{ token: string }>('keys', 'create', '--name', 'faults', '--role', 'admin'),
      command('load', setup),
    ])
    await Promise.all(services.map((service) => service.start()))
    return {
      folder,
      cluster,
      remote,
      subscriber,
      veteran,
      server,
      worker,
      token,
      problems,
      query,
      command,
      close,
    }
  } catch (error) {
    await close()
    throw error
  }
}
