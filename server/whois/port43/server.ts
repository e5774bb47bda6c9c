import { isUtf8 } from 'node:buffer'
import { once } from 'node:events'
import { createServer, type Socket } from 'node:net'
import { GUEST } from '../../access/viewer.ts'
import { networkOf } from '../../platform/addresses.ts'
import { listen } from '../../platform/listen.ts'
import type { Replica } from '../../platform/replica.ts'
import type { RateLimit } from '../rate-limit.ts'
import type { WhoisCall } from '../settings.ts'
import { answer, errorAnswer } from './answer.ts'

const LONGEST_REQUEST = 1000
const MOST_CONNECTIONS = 2000
const MOST_FROM_ONE_NETWORK = 100

interface Port43Server {
  port: number
  close(): Promise<void>
}

interface Options extends Omit<WhoisCall, 'viewer'> {
  rateLimit: RateLimit | null
  replica?: Replica
  /** For the whole request to arrive, and again for the answer to be taken. */
  patienceMs?: number
}

/** Serves RFC 3912: one line in, an answer out, and the connection closes. */
export async function startPort43(
  { rateLimit, replica, patienceMs = 5000, db, config }: Options,
  host: string,
  port: number,
): Promise<Port43Server> {
  const asGuest = (): WhoisCall => ({ db: replica?.db() ?? db, config, viewer: GUEST })
  const openFrom = new Map<string, number>()

  async function serve(socket: Socket, address: string): Promise<void> {
    // A deadline, not an idle timer, which a client could put off with a byte now and then.
    const deadline = setTimeout(() => socket.destroy(), patienceMs)
    socket.on('close', () => clearTimeout(deadline))
    const line = await firstLine(socket)
    if (line === null) return
    deadline.refresh()
    if (line.length > LONGEST_REQUEST || !isUtf8(line) || /[^\P{Cc}\t]/u.test(line.toString()))
      socket.end(errorAnswer(asGuest(), 108, 'Expected one line of UTF-8 text, of at most 1,000 bytes.'))
    else socket.end(await answer(asGuest(), line.toString(), async () => rateLimit?.(address)))
  }

  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const address = socket.remoteAddress ?? ''
    const network = networkOf(address)
    const count = (change: number): number => {
      const open = (openFrom.get(network) ?? 0) + change
      if (open > 0) openFrom.set(network, open)
      else openFrom.delete(network)
      return open
    }
    socket.on('error', () => {}).on('close', () => count(-1))
    if (count(1) <= MOST_FROM_ONE_NETWORK) void serve(socket, address)
    else socket.end(errorAnswer(asGuest(), 201, 'Too many connections at once.'), () => socket.destroy())
  })
  server.maxConnections = MOST_CONNECTIONS
  return {
    port: await listen(server, host, port),
    close: async () => void (await once(server.close(), 'close')),
  }
}

/** Without its line break; cut short once it is too long; null if the connection is lost. What follows is discarded. */
function firstLine(socket: Socket): Promise<Buffer | null> {
  return new Promise((resolve) => {
    let received = Buffer.alloc(0)
    const take = (chunk: Buffer): void => {
      received = Buffer.concat([received, chunk])
      const end = received.findIndex((byte) => byte === 10 || byte === 13)
      if (end < 0 && received.length <= LONGEST_REQUEST) return
      socket.off('data', take).resume()
      resolve(end < 0 ? received : received.subarray(0, end))
    }
    socket
      .on('data', take)
      .on('end', () => resolve(received))
      .on('close', () => resolve(null))
  })
}
