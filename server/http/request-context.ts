import type { IncomingMessage, ServerResponse } from 'node:http'
import { parse, serialize } from 'cookie'
import { viewerOfKey } from '../access/keys.ts'
import { viewerOfSession, type Session } from '../access/sessions.ts'
import { type Call, GUEST, isKnown, type Viewer } from '../access/viewer.ts'
import type { Db } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'
import type { Replica } from '../platform/replica.ts'
import type { Settings } from '../platform/settings.ts'
import { RateLimited, type RateLimit } from '../whois/rate-limit.ts'
import type { Trace } from './trace.ts'

const COOKIE = 'regdesk_session'
const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

/** The browser or program at the other end. */
export interface Peer {
  address: string
  /** Our own address as the peer sees it, for links. */
  origin: string
  trace: Trace
  /** What it calls itself. */
  browser: string | undefined
  /** Sets the session cookie, or clears it. */
  keepSession(session: Session | null): void
  /** Whether limits by address apply. */
  isLimited: boolean
  /** Counts a stranger's lookup, and refuses one too many. */
  countLookup(): Promise<void>
}

export interface HttpCall extends Call {
  peer: Peer
  /** The replica for a guest, if there is one. Others must see what they have just saved. */
  lookupDb: Db
}

export interface Door {
  db: Db
  replica?: Replica
  trustProxy: Settings['trustProxy']
  rateLimit: RateLimit | null
  url?: string
}

export async function identify(
  { db, replica, rateLimit }: Door,
  { address, origin, trace }: Pick<Peer, 'address' | 'origin' | 'trace'>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<HttpCall> {
  const { cookie } = request.headers
  const sessionToken = cookie && parse(cookie)[COOKIE]
  const viewer = await viewerOf(db, request, sessionToken)
  trace.userId = viewer.userId ?? undefined
  const limit = isKnown(viewer) ? null : rateLimit
  const peer: Peer = {
    address,
    origin,
    trace,
    browser: request.headers['user-agent'],
    isLimited: limit !== null,
    keepSession(session) {
      const secure = origin.startsWith('https:') || request.headers.origin?.startsWith('https:')
      const expires = session?.expiresAt ?? new Date(0)
      const options = { httpOnly: true, sameSite: 'lax', path: '/', secure, expires } as const
      response.setHeader('Set-Cookie', serialize(COOKIE, session?.token ?? '', options))
    },
    async countLookup() {
      await limit?.(address).catch((error: unknown) => {
        if (error instanceof RateLimited && !response.headersSent)
          response.setHeader('Retry-After', error.seconds)
        throw error
      })
    },
  }
  return { db, viewer, peer, lookupDb: replica && viewer.userId === null ? replica.db() : db }
}

/** A bad key is refused outright; a lapsed session is just a guest, who may sign in again. */
async function viewerOf(db: Db, request: IncomingMessage, sessionToken: string | undefined): Promise<Viewer> {
  const key = /^Bearer +(.*)$/i.exec(request.headers.authorization ?? '')?.[1]
  if (key !== undefined)
    return (
      (await viewerOfKey(db, key)) ?? refuse('UNAUTHENTICATED', 'The API key is unknown, expired or revoked')
    )
  if (!SAFE_METHODS.includes(request.method ?? '') && isCrossOrigin(request))
    refuse('FORBIDDEN', 'Requests from other sites need an API key')
  return (sessionToken && (await viewerOfSession(db, sessionToken))) || GUEST
}

/** Browsers say where a request comes from, and a page cannot forge that. Other programs hold no cookie of ours. */
function isCrossOrigin({ headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site']
  if (site) return site !== 'same-origin' && site !== 'none'
  return headers.origin !== undefined && URL.parse(headers.origin)?.host !== headers.host
}
