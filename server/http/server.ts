import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import sirv from 'sirv'
import { listen } from '../platform/listen.ts'
import { packagePath } from '../platform/package-root.ts'
import type { Settings } from '../platform/settings.ts'
import { presentError, statusOf } from './errors.ts'
import type { Route } from './graphql.ts'
import { identify, type Door } from './request-context.ts'

const DRAIN_MS = 10_000

export const httpUrl = (host: string, port: number): string =>
  `http://${host.includes(':') ? `[${host}]` : host}:${port}`

export interface HttpServer {
  url: string
  close(): Promise<void>
}

/**
 * Serves `routes`, which learn who is asking. A path that ends in a slash takes all below it. Only `/healthz`
 * and the app's own files are public.
 */
export async function startHttpServer(
  door: Door,
  routes: Map<string, Route>,
  { host, port }: Pick<Settings, 'host' | 'port'>,
): Promise<HttpServer> {
  const serveApp = sirv(packagePath('dist/app'), {
    // Looks each file up when it is asked for, so a rebuild under a running server cannot crash it.
    dev: true,
    single: true,
    ignores: false,
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader(
        'Cache-Control',
        path.includes('/immutable/') ? 'max-age=31536000, immutable' : 'no-cache',
      ),
  })

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('X-Frame-Options', 'DENY')
    const path = request.url?.split('?')[0] ?? ''
    const route = routes.get(path) ?? routes.get(`/${path.split('/')[1]}/`)
    if (route) {
      response.setHeader('Cache-Control', 'no-store')
      await identify(door, request, response)
        .then((call) => route(request, response, call))
        .catch((error: unknown) => (route.sendError ?? sendError)(response, error))
    } else if (path === '/healthz') {
      await door.db.$executeRaw`SELECT`
      sendJson(response, 200, { status: 'ok' })
    } else {
      serveApp(request, response)
    }
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => sendError(response, error))
  })
  const bound = await listen(server, host, port)

  return {
    url: httpUrl(host, bound),
    async close() {
      const impatience = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
      const sweep = setInterval(() => server.closeIdleConnections(), 50)
      await once(server.close(), 'close')
      clearTimeout(impatience)
      clearInterval(sweep)
    },
  }
}

function sendError(response: ServerResponse, error: unknown): void {
  const shown = presentError(error)
  if (response.headersSent) response.destroy()
  else sendJson(response, statusOf(shown), { errors: [shown] })
}

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' }).end(JSON.stringify(body))
}
