import pg from 'pg'

export function createPool(connection: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    ...connection,
    // Prisma's adapter reads and writes instants without their offset. JIT only slows our short statements.
    options: '-c TimeZone=UTC -c DateStyle=ISO -c jit=off',
  })
  // The query that needs a lost connection reports it; unheard, the event would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  return pool
}
