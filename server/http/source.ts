import type { IncomingMessage } from 'node:http'
import { isWithin } from '../platform/addresses.ts'
import type { Settings } from '../platform/settings.ts'

/** The client's address, and ours as it sees it, looking past the proxies that we trust. */
export function sourceOf(
  { headers, socket }: IncomingMessage,
  trustProxy: Settings['trustProxy'],
): { address: string; origin: string } {
  const isProxy = (address: string): boolean => Array.isArray(trustProxy) && isWithin(address, trustProxy)
  let address = socket.remoteAddress ?? ''
  if (trustProxy !== true && !isProxy(address)) return { address, origin: `http://${headers.host}` }

  const forwarded = (name: string): string[] =>
    headers[`x-forwarded-${name}`]
      ?.toString()
      .trim()
      .split(/\s*,\s*/) ?? []
  // Each proxy adds a value at the end. Those before the last trusted one are the client's own invention.
  for (const hop of forwarded('for').reverse()) {
    address = hop.replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3')
    if (!isProxy(address)) break
  }
  const scheme = forwarded('proto').at(-1) === 'https' ? 'https' : 'http'
  return { address, origin: `${scheme}://${forwarded('host').at(-1) ?? headers.host}` }
}
