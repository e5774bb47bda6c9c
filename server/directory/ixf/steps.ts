import type { IxfAction } from '../../platform/database.ts'
import { canonicalAddress } from '../../registry/objects/dns.ts'
import { FAMILIES, type Port } from './feed.ts'

// The difference between a feed and the directory. No database is needed to find it.

export type StoredPort = Port & { id: number; networkId: number }

export interface Step {
  action: IxfAction
  networkId: number
  /** Null for an addition. */
  connectionId: number | null
  before: Port | null
  after: Port | null
}

/** Just those fields, with the addresses in one spelling. */
export const portOf = ({ ipv4, ipv6, speed, routeServerPeer, operational }: Port): Port => ({
  ipv4: ipv4 && canonicalAddress(ipv4),
  ipv6: ipv6 && canonicalAddress(ipv6),
  speed,
  routeServerPeer,
  operational,
})

export const isSamePort = (a: Port, b: Port): boolean =>
  JSON.stringify(portOf(a)) === JSON.stringify(portOf(b))

const addressesOf = (port: Port | null): string[] => FAMILIES.flatMap((family) => port?.[family] ?? [])

/** A row and a connection of one network that share an address are one change. Sharing both comes first. */
export function stepsBetween(
  stored: readonly StoredPort[],
  rows: readonly (Port & { networkId: number })[],
): Step[] {
  const unmatched = new Set(stored)
  const byAddress = new Map(stored.flatMap((each) => addressesOf(each).map((address) => [address, each])))
  const matches = new Map<Port, StoredPort>()
  for (const test of ['every', 'some'] as const) {
    for (const row of rows.filter((each) => !matches.has(each))) {
      const match = addressesOf(row)
        .flatMap((address) => byAddress.get(address) ?? [])
        .find(
          (each) =>
            each.networkId === row.networkId &&
            unmatched.has(each) &&
            FAMILIES[test]((family) => each[family] === row[family] && (test === 'every' || row[family])),
        )
      if (match && unmatched.delete(match)) matches.set(row, match)
    }
  }
  const step = (action: IxfAction, networkId: number, before?: StoredPort, after?: Port): Step => ({
    action,
    networkId,
    connectionId: before?.id ?? null,
    before: before ? portOf(before) : null,
    after: after ? portOf(after) : null,
  })
  return [
    ...[...unmatched].map((gone) => step('REMOVE', gone.networkId, gone)),
    ...rows.flatMap((row) => {
      const match = matches.get(row)
      return match && isSamePort(match, row) ? [] : step(match ? 'CHANGE' : 'ADD', row.networkId, match, row)
    }),
  ]
}

/** Those of the steps that need no address which another connection keeps. One that drops out keeps its own. */
export function feasible<Given extends Step>(
  stored: readonly StoredPort[],
  steps: readonly Given[],
): Given[] {
  for (let left = [...steps]; ;) {
    const moving = new Set(left.map(({ connectionId }) => connectionId))
    const kept = new Set(stored.filter(({ id }) => !moving.has(id)).flatMap(addressesOf))
    const free = left.filter(({ after }) => !addressesOf(after).some((address) => kept.has(address)))
    if (free.length === left.length) return free
    left = free
  }
}
