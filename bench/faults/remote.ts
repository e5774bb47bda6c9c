import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { createReceiver } from '../../examples/http-receiver.ts'

export const REMOTE_SYMBOL = '7700'

export type RemoteFault = 'answer lost' | 'answer late' | 'answer repeated'

export interface Remote {
  url: string
  secret: string
  /** A uuid for each booking made. */
  booked: string[]
  /** Each is taken off by the call that suffers it. */
  orders: RemoteFault[]
  close(): void
}

/** The example receiver behind a network that misbehaves on order. */
export async function startRemote(): Promise<Remote> {
  const secret = `whsec_${randomBytes(24).toString('base64')}`
  const booked: string[] = []
  const orders: RemoteFault[] = []
  const receiver = createReceiver(secret, ({ uuid, variableSymbol }, clientId) => {
    if (!clientId && variableSymbol !== REMOTE_SYMBOL) return { outcome: 'declined' }
    booked.push(uuid)
    return { outcome: 'accepted' }
  })
  const receiverUrl = await listen(receiver)

  async function relay(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await text(request)
    const names = ['webhook-id', 'webhook-timestamp', 'webhook-signature']
    const headers = Object.fromEntries(names.map((name) => [name, String(request.headers[name])]))
    async function deliver(): Promise<{ outcome: string }[]> {
      const answer = await fetch(receiverUrl, { method: 'POST', headers, body })
      return ((await answer.json()) as { results: { outcome: string }[] }).results
    }
    const results = await deliver()
    // Only an acceptance is worth spoiling, and only while its caller still waits.
    const worthIt = results.some(({ outcome }) => outcome === 'accepted') && !request.socket.destroyed
    const fault = worthIt ? orders.shift() : undefined
    if (fault === 'answer lost') return void response.destroy()
    // Late is when the caller has hung up.
    if (fault === 'answer late') await once(response, 'close')
    if (fault === 'answer repeated') results.push(...(await deliver()))
    response.end(JSON.stringify({ results }))
  }
  const network = createServer((request, response) => {
    relay(request, response).catch(() => response.destroy())
  })

  return {
    url: await listen(network),
    secret,
    booked,
    orders,
    close: () => [network, receiver].forEach((server) => server.close().closeAllConnections()),
  }
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}
