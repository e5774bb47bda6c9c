import { mkdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '../refusal.ts'
import { serverPid, type Cluster } from './cluster.ts'

const ABANDONED_MS = 3000

/**
 * Removes the lock files of a server that died, which PostgreSQL would trust while a zombie or another process has
 * its id. Says whether the way is clear. Every command notices a crash at once, so they take turns: otherwise one
 * could remove the files of the server that another has just started.
 */
export function clearStaleLock(cluster: Cluster): boolean {
  const turn = join(cluster.home, 'clearing')
  try {
    mkdirSync(turn)
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
    if (isAbandoned(turn)) rmSync(turn, { recursive: true, force: true })
    return false
  }
  try {
    const lock = join(cluster.data, 'postmaster.pid')
    const found = statSync(lock, { throwIfNoEntry: false })
    if (!found) return true
    // A starting server makes the file first, and then writes its id.
    if (serverPid(cluster) || (found.size === 0 && !isAbandoned(lock))) return false
    rmSync(join(cluster.socketFolder, '.s.PGSQL.5432.lock'), { force: true })
    rmSync(lock, { force: true })
    return true
  } finally {
    rmSync(turn, { recursive: true, force: true })
  }
}

function isAbandoned(path: string): boolean {
  const found = statSync(path, { throwIfNoEntry: false })
  return found !== undefined && Math.abs(Date.now() - found.mtimeMs) > ABANDONED_MS
}
