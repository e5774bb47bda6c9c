import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serverPid } from '../../server/platform/embedded/cluster.ts'
import type { Arena } from './arena.ts'
import type { RemoteFault } from './remote.ts'
import type { Service } from './service.ts'
import { until } from './timing.ts'

/** Each causes a fault, and says whether it really happened. */
export const FAULTS = {
  'worker killed': ({ worker }) => killAndStart(worker),
  'server killed': ({ server }) => killAndStart(server),
  'connections cut': cutConnections,
  'PostgreSQL restarted': (arena) => endPostgres(arena, 'SIGINT'),
  'PostgreSQL crashed': (arena) => endPostgres(arena, 'SIGKILL'),
  'answer lost': (arena) => spoilAnswer(arena, 'answer lost'),
  'answer late': (arena) => spoilAnswer(arena, 'answer late'),
  'answer repeated': (arena) => spoilAnswer(arena, 'answer repeated'),
  'processor throws': (arena) => upsetProcessor(arena, 'processor throws'),
  'processor hangs': (arena) => upsetProcessor(arena, 'processor hangs'),
} satisfies Record<string, (arena: Arena) => Promise<boolean>>

export type Fault = keyof typeof FAULTS

async function killAndStart(service: Service): Promise<boolean> {
  const killed = await service.kill()
  await service.start()
  return killed
}

/** Waits for a moment when a transaction has written something, and cuts every connection of the product. */
function cutConnections(arena: Arena): Promise<boolean> {
  return until(async () => {
    const cut = await arena
      .query<{ cut: boolean }>(
        `
      SELECT pg_terminate_backend(pid) AS cut FROM pg_stat_activity
      WHERE backend_type = 'client backend' AND application_name <> 'arena'
        AND EXISTS (SELECT FROM pg_stat_activity WHERE backend_xid IS NOT NULL)`,
      )
      .catch(() => [])
    return cut.some(({ cut }) => cut)
  })
}

/** Whoever uses the embedded server starts it again. */
async function endPostgres(arena: Arena, signal: NodeJS.Signals): Promise<boolean> {
  const pid = serverPid(arena.cluster)
  if (!pid) return false
  process.kill(pid, signal)
  const back = await until(
    async () =>
      ![pid, null].includes(serverPid(arena.cluster)) &&
      (await arena.query('SELECT').then(Boolean, () => false)),
  )
  if (!back) {
    const log = readFileSync(arena.cluster.logFile, 'utf8').slice(-3000)
    throw new Error(`PostgreSQL did not come back after ${signal}. Its log ends:\n${log}`)
  }
  return true
}

async function spoilAnswer({ remote: { orders } }: Arena, fault: RemoteFault): Promise<boolean> {
  orders.push(fault)
  await until(() => orders.length === 0)
  return !orders.pop()
}

async function upsetProcessor({ folder }: Arena, fault: string): Promise<boolean> {
  const order = join(folder, fault)
  writeFileSync(order, '')
  const taken = await until(() => !existsSync(order))
  rmSync(order, { force: true })
  return taken
}
