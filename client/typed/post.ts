import { print, type DocumentNode } from '@0no-co/graphql.web'
import { bodyOf } from './body.ts'
import { RegdeskError } from './error.ts'

export interface ClientOptions {
  /** Where regdesk is, such as `https://registry.example.org`. */
  url: string
  /** An API key. Without one, the caller is a guest, or in a browser whoever is signed in. */
  key?: string | undefined
}

export interface Call {
  document: DocumentNode
  variables: object
  signal: AbortSignal | undefined
}

export function post({ url, key }: ClientOptions, call: Call, accept: string): Promise<Response> {
  const body = bodyOf(print(call.document), call.variables)
  const headers = new Headers({ accept })
  if (key !== undefined) headers.set('authorization', `Bearer ${key}`)
  if (typeof body === 'string') headers.set('content-type', 'application/json')
  const endpoint = url.replace(/(\/graphql)?\/?$/, '/graphql')
  return overNetwork(fetch(endpoint, { method: 'POST', headers, body, signal: call.signal }), call)
}

/** Names a failed connection as such. An abort stays what the caller made it. */
export async function overNetwork<Value>(transfer: Promise<Value>, { signal }: Call): Promise<Value> {
  try {
    return await transfer
  } catch (cause) {
    signal?.throwIfAborted()
    throw new RegdeskError(`The connection to regdesk failed: ${reasonOf(cause)}`, { code: 'NETWORK', cause })
  }
}

// Node's own message is only "fetch failed".
const reasonOf = (error: unknown): string =>
  error instanceof Error ? (error.cause ? reasonOf(error.cause) : '') || error.message : String(error)
