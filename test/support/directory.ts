import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'
import { importIxf } from '../../server/directory/ixf/import.ts'
import { fileOf } from './files.ts'
import { addPerson, openOrganizations } from './organizations.ts'

export const networkLine = (asn, fields) => ({
  kind: 'network',
  key: `n${asn}`,
  organization: 'Akát Holding',
  asn,
  name: `Net ${asn}`,
  ...fields,
})

export const connectionLine = (asn, host, fields) => ({
  kind: 'connection',
  key: `c${host}`,
  network: `n${asn}`,
  exchange: 'ix',
  ipv4: `192.0.2.${host}`,
  speed: 1000,
  ...fields,
})

/** Buk runs exchange 1 and facility 1. Akát has network 1 (AS64500), which allows updates, and 2 (AS64501), which does not. */
export const DIRECTORY = [
  { kind: 'exchange', key: 'ix', organization: 'Buk Group', name: 'Buk IX', city: 'Brno', country: 'CZ' },
  { kind: 'facility', key: 'dc', organization: 'Buk Group', name: 'Buk Hall' },
  ...['192.0.2.0/24', '2001:db8::/64'].map((prefix) => ({
    kind: 'prefix',
    key: prefix,
    exchange: 'ix',
    prefix,
  })),
  networkLine(64500, { allowIxpUpdate: true }),
  networkLine(64501),
]

/** An IX-F export from rows of `[asn, ipv4 host, ipv6 host, speed]`. */
export const feedOf = (rows) =>
  JSON.stringify({
    member_list: rows.map(([asnum, v4, v6, speed = 1000]) => ({
      asnum,
      connection_list: [
        {
          if_list: [{ if_speed: speed }],
          vlan_list: [
            { ipv4: v4 && { address: `192.0.2.${v4}` }, ipv6: v6 && { address: `2001:DB8:0::${v6}` } },
          ],
        },
      ],
    })),
  })

export async function openDirectory({ lines = [], ...options } = {}) {
  const api = await openOrganizations({ lines: [...DIRECTORY, ...lines], ...options })
  return {
    ...api,
    operator: await addPerson(api, 'operator', { member: 2, isAdmin: true }),
    importFeed: async (text, exchangeId = 1) =>
      (await importIxf(api.call, { exchangeId, file: fileOf(text) }))[0],

    /** The connections that are not deleted, in the form that `feedOf` takes. */
    async ports() {
      const all = await api.db.connection.findMany({ where: { deletedAt: null }, include: { network: true } })
      const host = (address) => address && Number(/\d+$/.exec(address)[0])
      return all
        .map(({ network, ipv4, ipv6, speed }) => [Number(network.asn), host(ipv4), host(ipv6), speed])
        .sort()
    },
  }
}

/** A server on loopback, and its URL. */
export async function serve(handler, host = '127.0.0.1') {
  const server = createServer(handler)
  await once(server.listen(0, host), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://${host}:${server.address().port}`
}
