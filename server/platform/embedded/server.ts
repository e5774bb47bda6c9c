import { spawn, spawnSync } from 'node:child_process'
import { closeSync, existsSync, openSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { refuse } from '../refusal.ts'
import { findBinaries, MAJOR_VERSION } from './binaries.ts'
import { serverPid, type Cluster } from './cluster.ts'
import { clearStaleLock } from './stale-lock.ts'
import { unprivilegedPrefix } from './unprivileged.ts'

/** Launches the server, making its files first if need be. Of two racing starts, PostgreSQL keeps one. */
export async function startServer(cluster: Cluster): Promise<void> {
  const binaries = await findBinaries()
  const prefix = unprivilegedPrefix(cluster)
  if (!existsSync(cluster.data)) initialise(cluster, [...prefix, binaries.initdb])

  const version = readFileSync(join(cluster.data, 'PG_VERSION'), 'utf8').trim()
  if (version !== MAJOR_VERSION) {
    refuse(
      'DATABASE_UNAVAILABLE',
      `${cluster.data} is from PostgreSQL ${version}, not ${MAJOR_VERSION}. Run regdesk backup with the release that made it, move ${cluster.home} away, and run regdesk restore with this one`,
    )
  }
  if (!clearStaleLock(cluster)) return

  const [command, ...options] = [...prefix, binaries.postgres]
  const settings = ['--port=5432', '--listen_addresses=', '--shared_buffers=256MB', '--max_wal_size=2GB']
  const log = openSync(cluster.logFile, 'a', 0o600)
  // Detached, so that Ctrl-C on one command does not take the server from another.
  spawn(command, [...options, '-D', cluster.data, '-k', cluster.socketFolder, ...settings], {
    detached: true,
    stdio: ['ignore', log, log],
  }).unref()
  closeSync(log)
}

function initialise(cluster: Cluster, [command = '', ...options]: string[]): void {
  // Made aside and renamed, so that an interrupted or racing start never leaves half a cluster.
  const draft = `${cluster.data}.${process.pid}`
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8']
  try {
    const made = spawnSync(command, [...options, '-D', draft, '-U', 'regdesk', '--auth=trust', ...locale])
    if (made.status !== 0) {
      refuse(
        'DATABASE_UNAVAILABLE',
        `Cannot create the embedded database: ${made.error?.message ?? String(made.stderr)}`,
      )
    }
    renameSync(draft, cluster.data)
  } catch (error) {
    if (!existsSync(cluster.data)) throw error
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
}

export async function stopServer(cluster: Cluster): Promise<void> {
  const pid = serverPid(cluster)
  if (!pid) return
  process.kill(pid, 'SIGINT')
  while (serverPid(cluster) === pid) await sleep(10)
}
