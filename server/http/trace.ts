import { randomUUID } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { observeRequest } from '../operations/metrics.ts'
import { log } from '../platform/log.ts'

const CLIENT_LEFT = 499

/** What the log may know of a request: no address, path, variable or name of a person. */
export interface Trace {
  requestId: string
  userId?: number
  /** Root fields, which unlike an operation's name are not the caller's own words. */
  fields?: string[]
  /** The codes of its errors. */
  errors?: string[]
}

/** Gives a request its id, or keeps that of a proxy, and logs and measures it when it ends. */
export function startTrace(route: string, request: IncomingMessage, response: ServerResponse): Trace {
  const given = request.headers['x-request-id']
  const trace: Trace = {
    requestId: typeof given === 'string' && /^[\w-]{8,64}$/.test(given) ? given : randomUUID(),
  }
  const started = performance.now()
  response.setHeader('X-Request-Id', trace.requestId).once('close', () => {
    const [ms, status] = [
      performance.now() - started,
      response.headersSent ? response.statusCode : CLIENT_LEFT,
    ]
    observeRequest(route, status, ms / 1000)
    log.info({ ...trace, method: request.method, route, status, ms: Math.round(ms) }, 'Request')
  })
  return trace
}
