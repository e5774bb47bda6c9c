import { Socket } from 'node:net'
import pg from 'pg'
import { codeOf } from './refusal.ts'

export function createPool(connection: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    ...connection,
    // Prisma's adapter reads and writes instants without their offset. JIT only slows our short statements.
    options: '-c TimeZone=UTC -c DateStyle=ISO -c jit=off',
    stream: () => new Socket().on('error', nameLostConnection),
  })
  // The query that needs a lost connection reports it; unheard, the event would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', nameLostConnection))
  return pool
}

/** pg and Prisma pass these on bare, and later nothing could tell them from those of a processor's own socket. */
function nameLostConnection(error: Error): void {
  const code = codeOf(error)
  if (code === 'EPIPE' || code === 'ECONNRESET') error.message = `Connection terminated (${code})`
}
