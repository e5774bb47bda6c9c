import { once } from 'node:events'
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http'
import { listen } from '../platform/listen.ts'
import type { Settings } from '../platform/settings.ts'
import { presentError, statusOf } from './errors.ts'
import type { Route } from './graphql.ts'
import { setSecurityHeaders } from './headers.ts'
import { identify, type Door } from './request-context.ts'
import { sourceOf } from './source.ts'
import { startTrace, type Trace } from './trace.ts'

export const httpUrl = (host: string, port: number): string =>
  `http://${host.includes(':') ? `[${host}]` : host}:${port}`

export interface HttpServer {
  url: string
  /** Takes no more requests, and lets those under way finish. */
  close(): Promise<void>
}

const notFound: RequestListener = (_request, response) => response.writeHead(404).end()

/**
 * Serves `routes`, which learn who is asking. A path that ends in a slash takes all below it. Only `/healthz`,
 * `/readyz` and what `otherwise` serves are public.
 */
export async function startHttpServer(
  door: Door,
  routes: Map<string, Route>,
  { host, port, drainSeconds }: Pick<Settings, 'host' | 'port' | 'drainSeconds'>,
  otherwise = notFound,
): Promise<HttpServer> {
  const underWay = new Set<ServerResponse>()

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const source = sourceOf(request, door.trustProxy)
    const origin = door.url ?? source.origin
    setSecurityHeaders(response, origin)
    const path = request.url?.split('?')[0] ?? ''
    const name = routes.has(path) ? path : `/${path.split('/')[1]}/`
    const route = routes.get(name)
    if (route) {
      const trace = startTrace(name, request, response.setHeader('Cache-Control', 'no-store'))
      underWay.add(response.once('close', () => underWay.delete(response)))
      await identify(door, { ...source, origin, trace }, request, response)
        .then((call) => route(request, response, call))
        .catch((error: unknown) => (route.sendError ?? sendError)(response, error, trace))
    } else if (path === '/healthz' || path === '/readyz') {
      if (path === '/readyz') await door.db.$executeRaw`SELECT`
      sendJson(response, 200, { status: 'ok' })
    } else {
      otherwise(request, response)
    }
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => sendError(response, error))
  })
  const bound = await listen(server, host, port)

  return {
    url: httpUrl(host, bound),
    async close() {
      const impatience = setTimeout(() => server.closeAllConnections(), drainSeconds * 1000)
      // A connection that is never idle would otherwise keep bringing requests.
      server.prependListener('request', (_request, response) => response.setHeader('Connection', 'close'))
      const sweep = setInterval(() => {
        server.closeIdleConnections()
        // Subscriptions do not end by themselves, and any other node can take them up.
        for (const response of underWay)
          if (String(response.getHeader('content-type')).includes('event-stream')) response.destroy()
      }, 50)
      await once(server.close(), 'close')
      clearTimeout(impatience)
      clearInterval(sweep)
    },
  }
}

function sendError(response: ServerResponse, error: unknown, trace?: Trace): void {
  const shown = presentError(error, trace)
  if (response.headersSent) response.destroy()
  else sendJson(response, statusOf(shown), { errors: [shown] })
}

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' }).end(JSON.stringify(body))
}
