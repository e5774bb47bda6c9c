import type { Db } from '../../platform/database.ts'

/** A proposal goes away once the data agree with it, or its connection has gone or has become one that the feed wants. */
export async function dropSettledProposals(db: Db, networkId: number): Promise<void> {
  await db.$executeRaw`
    WITH agreed AS (
      SELECT proposal.id, connections.id AS connection_id
      FROM ixf_proposals proposal JOIN connections USING (network_id, exchange_id)
      WHERE network_id = ${networkId} AND deleted_at IS NULL
        AND (ipv4, ipv6, speed, route_server_peer, operational) IS NOT DISTINCT FROM (
          (after ->> 'ipv4')::inet, (after ->> 'ipv6')::inet, (after ->> 'speed')::int,
          (after ->> 'routeServerPeer')::bool, (after ->> 'operational')::bool))
    DELETE FROM ixf_proposals
    WHERE network_id = ${networkId} AND (
      id IN (SELECT id FROM agreed)
      OR action = 'REMOVE' AND connection_id IN (SELECT connection_id FROM agreed)
      OR connection_id IN (SELECT id FROM connections WHERE network_id = ${networkId} AND deleted_at IS NOT NULL))`
}
