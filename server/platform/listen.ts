import { once } from 'node:events'
import type { AddressInfo, Server } from 'node:net'
import { codeOf, messageOf, refuse } from './refusal.ts'

/** Returns the port, which the system chooses when asked for 0. */
export async function listen(server: Server, host: string, port: number): Promise<number> {
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'the port is in use. Choose another' : messageOf(error)
    refuse('CANNOT_LISTEN', `Cannot listen on ${host}:${port}: ${cause}`)
  })
  return (server.address() as AddressInfo).port
}
