import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'

/** Whom a limit counts against: an IPv4 address, or the /56 that one IPv6 customer usually has. */
export function networkOf(address: string): string {
  if (isIP(address) !== 6) return address
  const parsed = ipaddr.process(address.replace(/%.*/, ''))
  return parsed.kind() === 'ipv4'
    ? parsed.toString()
    : `${Buffer.from(parsed.toByteArray()).toString('hex', 0, 7)}/56`
}

export const isNetwork = (spelt: string): boolean => isIP(spelt) > 0 || ipaddr.isValidCIDR(spelt)

/** `networks` are addresses or prefixes. */
export function isWithin(address: string, networks: readonly string[]): boolean {
  if (!isIP(address)) return false
  const parsed = ipaddr.process(address.replace(/%.*/, ''))
  return networks.some((network) => {
    const [base, bits] = ipaddr.parseCIDR(
      network.includes('/') ? network : `${network}/${isIP(network) === 4 ? 32 : 128}`,
    )
    return base.kind() === parsed.kind() && parsed.match(base, bits)
  })
}

/** False for loopback, private, link-local and all other special addresses, also when wrapped in IPv6. */
export function isPublicAddress(address: string): boolean {
  if (!isIP(address) || address.includes('%')) return false
  const parsed = ipaddr.process(address)
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || isWithin(address, ['2000::/3']))
}
