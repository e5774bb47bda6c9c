import { isIP } from 'node:net'
import { isWithin } from '../../platform/addresses.ts'
import { groupBy } from '../../platform/collections.ts'
import { refuse } from '../../platform/refusal.ts'
import { quoted } from '../../platform/text/unreadable.ts'
import { canonicalAddress } from '../../registry/objects/dns.ts'
import { MOST_SPEED } from '../records/kinds.ts'
import { asnIn } from '../records/read.ts'

// An IX-F member export, schemas 0.4 to 1.0. No database is needed to read one.

/** What a feed, or the directory, says of one connection. */
export type Port = {
  ipv4: string | null
  ipv6: string | null
  speed: number
  routeServerPeer: boolean
  operational: boolean
}

export type FeedRow = Port & { asn: number | null }

export const FAMILIES = ['ipv4', 'ipv6'] as const

const at = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value ? Reflect.get(value, name) : undefined
const listAt = (value: unknown, name: string): unknown[] => [at(value, name) ?? []].flat()
const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : ''
const isYes = (value: unknown): boolean => value === true || /^(true|yes|1)$/i.test(textOf(value))

/** Its rows, with the addresses as they are spelt. */
export function parseFeed(text: string): FeedRow[] {
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    // The parser's words would quote whatever the URL gave.
    refuse('UNREADABLE', 'The feed is not JSON')
  }
  if (!Array.isArray(at(json, 'member_list'))) refuse('UNREADABLE', 'The feed has no member_list')
  return listAt(json, 'member_list').flatMap((member) =>
    listAt(member, 'connection_list').flatMap((connection) => {
      const speeds = listAt(connection, 'if_list')
        .map((each) => Number(textOf(at(each, 'if_speed'))))
        .filter((speed) => Number.isFinite(speed) && speed > 0)
      const shared = {
        asn: asnIn(textOf(at(member, 'asnum'))),
        speed: Math.min(Math.round(speeds.reduce((sum, speed) => sum + speed, 0)), MOST_SPEED),
        operational: ['', 'active'].includes(textOf(at(connection, 'state')).toLowerCase()),
      }
      const vlans = groupBy(listAt(connection, 'vlan_list'), (vlan) => textOf(at(vlan, 'vlan_id')))
      return [...vlans.values()].flatMap(pairsOf).map((pair) => ({ ...shared, ...pair }))
    }),
  )
}

function pairsOf(entries: unknown[]): Pick<Port, 'ipv4' | 'ipv6' | 'routeServerPeer'>[] {
  const addressOf = (side: unknown): string | null =>
    textOf(at(side, 'address'))
      .slice(0, 100)
      .replace(/[\p{C}]/gu, '') || null
  const sides = entries.map((entry) =>
    FAMILIES.map((family) => (addressOf(at(entry, family)) ? at(entry, family) : undefined)),
  )
  const [lone4 = [], lone6 = []] = [0, 1].map((own) =>
    sides.filter((pair) => pair[own] && !pair[1 - own]).map((pair) => pair[own]),
  )
  const paired = Array.from({ length: Math.max(lone4.length, lone6.length) }, (_, index) => [
    lone4[index],
    lone6[index],
  ])
  return [...sides.filter(([v4, v6]) => v4 && v6), ...paired].map(([v4, v6]) => ({
    ipv4: addressOf(v4),
    ipv6: addressOf(v6),
    routeServerPeer: [v4, v6].some((side) => isYes(at(side, 'routeserver'))),
  }))
}

interface CheckedFeed {
  rows: (Port & { networkId: number })[]
  /** What was dropped, and why. */
  problems: string[]
}

/** Keeps what fits the LAN and the directory. `networkIds` is by ASN. */
export function checkFeed(
  feed: readonly FeedRow[],
  prefixes: readonly string[],
  networkIds: ReadonlyMap<number, number>,
): CheckedFeed {
  const { rows, problems }: CheckedFeed = { rows: [], problems: [] }
  const used = new Set<string>()
  for (const { asn, ...port } of feed) {
    const networkId = asn === null ? undefined : networkIds.get(asn)
    if (networkId === undefined) {
      problems.push(asn === null ? 'A member has no ASN' : `AS${asn}: The directory has no such network`)
      continue
    }
    for (const family of FAMILIES) {
      const spelt = port[family]
      if (spelt === null) continue
      const address = `ipv${isIP(spelt)}` === family ? canonicalAddress(spelt) : null
      const fits = address !== null && !address.startsWith('::ffff:') && isWithin(address, prefixes)
      if (!fits)
        problems.push(
          `AS${asn}: ${quoted(spelt)} ${address ? "is outside the LAN's prefixes" : `is no ${family.replace('ip', 'IP')} address`}`,
        )
      else if (used.has(address)) refuse('ADDRESS_USED_TWICE', `The feed uses ${address} twice`)
      else used.add(address)
      port[family] = fits ? address : null
    }
    if (port.ipv4 ?? port.ipv6) rows.push({ ...port, networkId })
    else problems.push(`AS${asn}: A connection has no address left`)
  }
  return { rows, problems: [...new Set(problems)] }
}
