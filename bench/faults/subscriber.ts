import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { listen } from '../../server/platform/listen.ts'

export interface Message {
  type: string
  data: { uuid?: string; number?: string }
}

export interface Subscriber {
  url: string
  /** By message id, so a repeat counts once. */
  received: Map<string, Message>
  close(): void
}

/** A receiver of webhooks that turns every fiftieth away. */
export async function startSubscriber(): Promise<Subscriber> {
  const received = new Map<string, Message>()
  const turnedAway = new Set<string>()
  let calls = 0
  const server = createServer((request, response) => {
    const id = String(request.headers['webhook-id'])
    const answer = (body: string): void => {
      if (++calls % 50 === 0 && !turnedAway.has(id)) turnedAway.add(id)
      else received.set(id, JSON.parse(body) as Message)
      response.writeHead(received.has(id) ? 204 : 500).end()
    }
    text(request).then(answer, () => response.destroy())
  })
  const port = await listen(server, '127.0.0.1', 0)
  return { url: `http://127.0.0.1:${port}`, received, close: () => server.close().closeAllConnections() }
}
