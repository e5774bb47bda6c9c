import { STATUS_CODES } from 'node:http'
import { refuse } from '../platform/refusal.ts'
import { answerRdap, envelope } from '../whois/rdap/answer.ts'
import { MEDIA_TYPE } from '../whois/rdap/objects.ts'
import type { WhoisCall } from '../whois/settings.ts'
import { presentError, statusOf } from './errors.ts'
import type { Route } from './graphql.ts'

const METHODS = 'GET, HEAD, OPTIONS'

/** RDAP over HTTP (RFC 7480). Public: what a viewer gets is decided by the disclosure rule. */
export function rdapRoute(config: WhoisCall['config']): Route {
  return async (request, response, { peer, ...asker }) => {
    const call = { ...asker, config }
    // With a wildcard, browsers send no cookie along, so another site sees what a guest sees.
    response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Allow', METHODS)
    if (request.method === 'OPTIONS') {
      response
        .writeHead(204, {
          'Access-Control-Allow-Methods': METHODS,
          'Access-Control-Allow-Headers': 'Authorization',
        })
        .end()
      return
    }
    let [status, body] = [200, {}]
    try {
      if (request.method !== 'GET' && request.method !== 'HEAD')
        refuse('METHOD_NOT_ALLOWED', `Expected ${METHODS}`)
      await peer.countLookup()
      const [path = '', query] = (request.url ?? '').slice('/rdap/'.length).split('?')
      body = await answerRdap(call, `${peer.origin}/rdap`, path, new URLSearchParams(query))
    } catch (error) {
      const shown = presentError(error)
      status = statusOf(shown)
      if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer')
      body = { errorCode: status, title: STATUS_CODES[status], description: [shown.message] }
    }
    const text = JSON.stringify(envelope(call, body))
    response
      .writeHead(status, { 'Content-Type': MEDIA_TYPE, 'Content-Length': Buffer.byteLength(text) })
      .end(text)
  }
}
