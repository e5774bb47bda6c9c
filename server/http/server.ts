import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'
import type { Db } from '../platform/database.ts'
import { packagePath } from '../platform/package-root.ts'
import { codeOf, messageOf, refuse } from '../platform/refusal.ts'
import type { Settings } from '../platform/settings.ts'
import { presentError } from './errors.ts'
import type { Route } from './graphql.ts'
import { identify } from './request-context.ts'

const STATUS_OF: Partial<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  LIMIT_EXCEEDED: 413,
  INTERNAL_SERVER_ERROR: 500,
  DATABASE_UNAVAILABLE: 503,
}

const DRAIN_MS = 10_000

export interface HttpServer {
  url: string
  close(): Promise<void>
}

/** Serves `routes`, which learn who is asking. Only `/healthz` and the app's own files are public. */
export async function startHttpServer(
  db: Db,
  routes: Map<string, Route>,
  settings: Settings,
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
    const route = routes.get(path)
    if (route) {
      response.setHeader('Cache-Control', 'no-store')
      await route(request, response, await identify(db, request, response, settings.trustProxy))
    } else if (path === '/healthz') {
      await db.$executeRaw`SELECT`
      sendJson(response, 200, { status: 'ok' })
    } else {
      serveApp(request, response)
    }
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => sendError(response, error))
  })
  const { host, port } = settings
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const cause =
      codeOf(error) === 'EADDRINUSE' ? 'the port is in use. Set PORT to another' : messageOf(error)
    refuse('CANNOT_LISTEN', `Cannot listen on ${host}:${port}: ${cause}`)
  })

  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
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
  else sendJson(response, STATUS_OF[String(shown.extensions.code)] ?? 400, { errors: [shown] })
}

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' }).end(JSON.stringify(body))
}
