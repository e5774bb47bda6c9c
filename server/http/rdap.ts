import { STATUS_CODES, type ServerResponse } from 'node:http'
import { refuse } from '../platform/refusal.ts'
import { answerRdap, envelope } from '../whois/rdap/answer.ts'
import { MEDIA_TYPE, type RdapObject } from '../whois/rdap/objects.ts'
import type { WhoisCall } from '../whois/settings.ts'
import { presentError, statusOf } from './errors.ts'
import type { Route } from './graphql.ts'

const METHODS = 'GET, HEAD, OPTIONS'

// With a wildcard, browsers send no cookie along, so another site sees what a guest sees.
const OPEN = { 'Access-Control-Allow-Origin': '*', Allow: METHODS }

/** RDAP over HTTP (RFC 7480). Public: what a viewer gets is decided by the disclosure rule. */
export function rdapRoute(config: WhoisCall['config']): Route {
  function send(response: ServerResponse, status: number, body: RdapObject): void {
    const text = JSON.stringify(envelope({ config }, body))
    response
      .writeHead(status, { ...OPEN, 'Content-Type': MEDIA_TYPE, 'Content-Length': Buffer.byteLength(text) })
      .end(text)
  }

  const route: Route = async (request, response, { peer, viewer, lookupDb: db }) => {
    if (request.method === 'OPTIONS') {
      const allowed = {
        'Access-Control-Allow-Methods': METHODS,
        'Access-Control-Allow-Headers': 'Authorization',
      }
      return void response.writeHead(204, { ...OPEN, ...allowed }).end()
    }
    if (request.method !== 'GET' && request.method !== 'HEAD')
      refuse('METHOD_NOT_ALLOWED', `Expected ${METHODS}`)
    await peer.countLookup()
    const [path = '', query] = (request.url ?? '').slice('/rdap/'.length).split('?')
    send(
      response,
      200,
      await answerRdap({ db, viewer, config }, `${peer.origin}/rdap`, path, new URLSearchParams(query)),
    )
  }
  route.sendError = (response, error, trace) => {
    const shown = presentError(error, trace)
    const status = statusOf(shown)
    if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer')
    send(response, status, { errorCode: status, title: STATUS_CODES[status], description: [shown.message] })
  }
  return route
}
