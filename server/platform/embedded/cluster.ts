import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, messageOf, refuse } from '../refusal.ts'

/** Where one embedded PostgreSQL keeps its files. */
export interface Cluster {
  home: string
  data: string
  socketFolder: string
  logFile: string
  url: string
}

// macOS allows 103 bytes for a socket's path, and the file's own name takes 14.
const LONGEST_SOCKET_FOLDER = 88

export function locateCluster(dataFolder: string): Cluster {
  const home = privateFolder(join(dataFolder, 'postgres'))
  const fits = Buffer.byteLength(home) <= LONGEST_SOCKET_FOLDER && /^[\w./-]+$/.test(home)
  const socketFolder = fits
    ? home
    : `/tmp/regdesk-${createHash('sha256').update(home).digest('hex').slice(0, 16)}`
  // The server trusts whoever reaches its socket, so nobody else may own or enter the folder.
  const { uid, mode } = statSync(privateFolder(socketFolder))
  if ((uid !== statSync(home).uid && uid !== process.getuid?.()) || mode & 0o077) {
    refuse(
      'DATABASE_UNAVAILABLE',
      `${socketFolder} must have mode 700 and belong to the owner of the data folder`,
    )
  }
  return {
    home,
    data: join(home, 'data'),
    socketFolder,
    logFile: join(home, 'server.log'),
    url: `postgresql://regdesk@${encodeURIComponent(socketFolder)}:5432/postgres`,
  }
}

function privateFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 })
    return realpathSync(path)
  } catch (error) {
    refuse('DATABASE_UNAVAILABLE', `Cannot use the data folder: ${messageOf(error)}`)
  }
}

/** The process that the cluster's lock file names, if that is still a running PostgreSQL. */
export function serverPid(cluster: Cluster): number | null {
  try {
    const pid = parseInt(readFileSync(join(cluster.data, 'postmaster.pid'), 'utf8'))
    if (!(pid > 0)) return null
    // A zombie or a reused id answers a signal too, so ask Linux what the process is.
    if (existsSync('/proc/self'))
      return readFileSync(`/proc/${pid}/cmdline`).includes('postgres') ? pid : null
    process.kill(pid, 0)
    return pid
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ESRCH') return null
    throw error
  }
}
