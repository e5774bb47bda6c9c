import { existsSync, readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { messageOf, refuse } from '../refusal.ts'
import { locateCluster, serverPid, type Cluster } from './cluster.ts'
import { startServer, stopServer } from './server.ts'

// Every process that uses the server holds this lock shared. Whoever can take it alone is the last, and
// stops the server. A killed process lets go of it by itself, so nothing needs cleaning up.
const PRESENCE_LOCK = 7_346_001
const MOST_STARTS = 8
const PATIENCE_MS = 120_000

export interface EmbeddedServer {
  url: string
  leave: () => Promise<void>
}

/** Uses the embedded PostgreSQL of a data folder, starting it if no other command has. */
export async function joinEmbedded(dataFolder: string): Promise<EmbeddedServer> {
  const cluster = locateCluster(dataFolder)
  let leaving = false

  async function stayPresent(): Promise<pg.Client> {
    const client = await announce(cluster)
    client.once('end', () => {
      if (leaving) return
      presence = stayPresent()
      // If it cannot be started again, the queries that fail will say so.
      presence.catch(() => {})
    })
    return client
  }
  let presence = stayPresent()
  await presence

  return {
    url: cluster.url,
    async leave() {
      leaving = true
      const client = await presence.catch(() => null)
      if (client && (await isLast(client))) await stopServer(cluster)
      await client?.end()
    },
  }
}

async function isLast(client: pg.Client): Promise<boolean> {
  try {
    await client.query('SELECT pg_advisory_unlock_shared($1)', [PRESENCE_LOCK])
    const { rows } = await client.query<{ last: boolean }>('SELECT pg_try_advisory_lock($1) AS last', [
      PRESENCE_LOCK,
    ])
    return rows[0]?.last === true
  } catch {
    return false
  }
}

async function announce(cluster: Cluster): Promise<pg.Client> {
  const deadline = Date.now() + PATIENCE_MS
  let starts = 0
  let nextStart = 0
  for (;;) {
    const client = new pg.Client({ connectionString: cluster.url, ssl: false }).on('error', () => {})
    try {
      await client.connect()
      await client.query('SELECT pg_advisory_lock_shared($1)', [PRESENCE_LOCK])
      return client
    } catch (error) {
      await client.end()
      if (Date.now() > deadline || starts > MOST_STARTS) refuseToStart(cluster, error)
    }
    if (Date.now() >= nextStart && !serverPid(cluster)) {
      await startServer(cluster)
      starts++
      nextStart = Date.now() + 1000
    }
    await sleep(15)
  }
}

function refuseToStart({ logFile }: Cluster, error: unknown): never {
  const lastLines = existsSync(logFile) ? readFileSync(logFile, 'utf8').trim().split('\n').slice(-3) : []
  refuse(
    'DATABASE_UNAVAILABLE',
    [`The embedded database did not start: ${messageOf(error)}`, ...lastLines].join('\n'),
  )
}
