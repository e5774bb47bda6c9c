import type { ObjectReference } from './ior.ts'

export const DEFAULT_PORT = 2809

const ADDRESS = /^(?:iiop)?:(?:\d+\.\d+@)?(?:\[([\da-f:.]+)\]|([\w.-]+))(?::(\d+))?$/i

/** `corbaloc::host:port/key`, with any number of addresses between commas. */
export function parseCorbaloc(text: string): ObjectReference {
  const [, addresses, escapedKey] = /^corbaloc:([^/]+)\/([!-~]+)$/i.exec(text) ?? []
  if (!addresses || !escapedKey) throw new Error('Expected corbaloc::host:port/key')
  // A key is bytes, not text, so its escapes need not be UTF-8.
  const key = Buffer.from(
    escapedKey.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  )
  return addresses.split(',').map((address) => {
    const [, ipv6, name, digits] = ADDRESS.exec(address) ?? []
    const host = ipv6 ?? name
    const port = Number(digits ?? DEFAULT_PORT)
    if (!host || port < 1 || port > 65_535) throw new Error(`Expected :host:port in place of ${address}`)
    return { host, port, key }
  })
}
