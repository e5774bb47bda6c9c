import type { Db } from '../../platform/database.ts'

/** A proposal goes away once the data agree with it, or its connection has gone. */
export async function dropSettledProposals(db: Db, networkId: number): Promise<void> {
  await db.$executeRaw`
    DELETE FROM ixf_proposals proposal
    WHERE network_id = ${networkId} AND EXISTS (
      SELECT FROM connections
      WHERE network_id = proposal.network_id AND exchange_id = proposal.exchange_id AND CASE
        WHEN deleted_at IS NOT NULL THEN id = connection_id
        ELSE (ipv4, ipv6, speed, route_server_peer, operational) IS NOT DISTINCT FROM (
          (after ->> 'ipv4')::inet, (after ->> 'ipv6')::inet, (after ->> 'speed')::int,
          (after ->> 'routeServerPeer')::bool, (after ->> 'operational')::bool) END)`
}
