import type { IncomingMessage, ServerResponse } from 'node:http'
import { parse, serialize } from 'cookie'
import { viewerOfKey } from '../access/keys.ts'
import { viewerOfSession, type Session } from '../access/sessions.ts'
import { GUEST, type Call } from '../access/viewer.ts'
import type { Db } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'

const COOKIE = 'regdesk_session'

/** The browser or program at the other end. */
export interface Peer {
  address: string
  sessionToken: string | undefined
  /** Sets the session cookie, or clears it. */
  keepSession(session: Session | null): void
}

export interface HttpCall extends Call {
  peer: Peer
}

/** A bad key is refused outright; a lapsed session is just a guest, who may sign in again. */
export async function identify(
  db: Db,
  request: IncomingMessage,
  response: ServerResponse,
  trustProxy: boolean,
): Promise<HttpCall> {
  const peer = peerOf(request, response, trustProxy)
  const key = /^Bearer +(.*)$/i.exec(request.headers.authorization ?? '')?.[1]
  if (key !== undefined) {
    return { db, peer, viewer: (await viewerOfKey(db, key)) ?? refuse('UNAUTHENTICATED', 'Unknown API key') }
  }
  if (request.method !== 'GET' && isCrossOrigin(request))
    refuse('FORBIDDEN', 'Requests from other sites need an API key')
  return { db, peer, viewer: (peer.sessionToken && (await viewerOfSession(db, peer.sessionToken))) || GUEST }
}

/** Browsers say where a request comes from, and a page cannot forge that. Other programs hold no cookie of ours. */
function isCrossOrigin({ headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site']
  if (site) return site !== 'same-origin' && site !== 'none'
  return headers.origin !== undefined && URL.parse(headers.origin)?.host !== headers.host
}

function peerOf(request: IncomingMessage, response: ServerResponse, trustProxy: boolean): Peer {
  // Only the last value is our proxy's; the client can write the others.
  const forwarded = (name: string): string | undefined =>
    trustProxy ? request.headers[`x-forwarded-${name}`]?.toString().split(',').at(-1)?.trim() : undefined
  const secure = forwarded('proto') === 'https' || request.headers.origin?.startsWith('https:')
  return {
    address: forwarded('for') ?? request.socket.remoteAddress ?? '',
    sessionToken: parse(request.headers.cookie ?? '')[COOKIE],
    keepSession(session) {
      const options = {
        httpOnly: true,
        sameSite: 'lax',
        path: '/',
        secure,
        expires: session?.expiresAt ?? new Date(0),
      } as const
      response.setHeader('Set-Cookie', serialize(COOKIE, session?.token ?? '', options))
    },
  }
}
