import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { whileServing } from './serving.ts'
import { median, percentile, rate, regdesk, ROUNDS, secondsOf, sql, type Stage } from './stage.ts'

const [NETWORKS, CONNECTIONS, MEMBERS, EXCHANGES] = [35_000, 65_000, 1000, 321]
const TIMES = 60

const FIELD = 'name label type value readonly helpText options { value label }'
const PAGE = `query ($sort: String) {
  entity(type: EXCHANGE, id: 1) { title version related { type label } fields { ${FIELD} fields { ${FIELD} } } }
  entities(type: CONNECTION, filter: { exchange: "1" }, sort: $sort, first: 50) {
    totalCount
    nodes { id title fields(only: ["ipv4", "ipv6", "network", "asn", "speed", "routeServerPeer", "operational"]) { ${FIELD} } }
  }
}`
const IMPORT =
  'mutation ($file: Upload!) { importIxf(input: { exchangeId: 1, file: $file }) { imports { state applied proposed } } }'

const addressesOf = (exchange: number, host: number): { ipv4: string; ipv6: string } => ({
  ipv4: `10.${exchange >> 1}.${((exchange & 1) << 7) + (host >> 8)}.${host & 255}`,
  ipv6: `2001:db8:${exchange + 1}::${host + 1}`,
})

/** The first exchange has 1,000 members, of which every other allows updates. The rest have 200 each. */
function* directoryLines(): Iterable<object> {
  for (let n = 0; n < 100; n++) yield { kind: 'organization', name: `Organisation ${n}` }
  const organization = (n: number): string => `Organisation ${n % 100}`
  for (let n = 0; n < NETWORKS; n++) {
    yield {
      kind: 'network',
      key: `n${n}`,
      organization: organization(n),
      asn: n + 1,
      name: `Network ${(n * 7919) % NETWORKS}`,
      allowIxpUpdate: n % 2 === 0,
    }
    if (n < MEMBERS)
      yield {
        kind: 'contactPoint',
        key: `p${n}`,
        network: `n${n}`,
        role: 'NOC',
        email: `noc${n}@example.org`,
      }
  }
  for (let n = 0; n < EXCHANGES; n++) {
    yield { kind: 'exchange', key: `x${n}`, organization: organization(n), name: `Exchange ${n}` }
    for (const prefix of [`${addressesOf(n, 0).ipv4}/17`, `2001:db8:${n + 1}::/64`])
      yield { kind: 'prefix', key: prefix, exchange: `x${n}`, prefix }
  }
  for (let n = 0; n < CONNECTIONS; n++) {
    const [exchange, host] = n < MEMBERS ? [0, n] : [1 + Math.floor((n - MEMBERS) / 200), n % 200]
    yield {
      kind: 'connection',
      key: `c${n}`,
      network: `n${n % NETWORKS}`,
      exchange: `x${exchange}`,
      ...addressesOf(exchange, host),
      speed: 1000,
    }
  }
}

function feedAt(speed: number): string {
  const member = (_: unknown, n: number): object => {
    const { ipv4, ipv6 } = addressesOf(0, n)
    return {
      asnum: n + 1,
      connection_list: [
        { if_list: [{ if_speed: speed }], vlan_list: [{ ipv4: { address: ipv4 }, ipv6: { address: ipv6 } }] },
      ],
    }
  }
  return JSON.stringify({ member_list: Array.from({ length: MEMBERS }, member) })
}

export async function benchDirectory(stage: Stage): Promise<void> {
  const [url, file] = [await stage.freshDatabase(), join(stage.folder, 'directory.jsonl')]
  writeFileSync(file, [...directoryLines()].map((line) => JSON.stringify(line)).join('\n'))
  const { seconds, megabytes, result } = await regdesk(url, 'load', file)
  console.log(
    `Loaded ${String(result.created)} records: ${rate(Number(result.created), seconds)}, ${megabytes.toFixed(0)} MB`,
  )
  await sql(url, 'VACUUM ANALYZE')
  const { token } = (await regdesk(url, 'keys', 'create', '--name', 'bench', '--role', 'admin')).result

  await whileServing(url, async ({ address }) => {
    async function post(body: string | FormData, headers = {}): Promise<string> {
      const answer = await (
        await fetch(`${address}/graphql`, {
          method: 'POST',
          body,
          headers: { ...headers, authorization: `Bearer ${String(token)}` },
        })
      ).text()
      assert.doesNotMatch(answer, /"errors"/)
      return answer
    }
    const queries: Record<string, [string, object?]> = {
      'Baseline: who am I': ['{ me { name } }'],
      'Exchange, with 50 of its members': [PAGE],
      'The same by ASN': [PAGE, { sort: '-asn' }],
      'Search: an ASN': ['{ search(text: "AS34000") { title } }'],
      'Search: a name': ['{ search(text: "network 3499") { title } }'],
    }
    for (const [name, [query, variables]] of Object.entries(queries)) {
      const ask = (): Promise<string> =>
        post(JSON.stringify({ query, variables }), { 'content-type': 'application/json' })
      const times = []
      await ask()
      for (let n = 0; n < TIMES; n++) times.push(1000 * (await secondsOf(ask)))
      console.log(
        `${name.padEnd(42)} median ${median(times).toFixed(0)} ms, p95 ${percentile(times, 0.95).toFixed(0)} ms`,
      )
    }

    async function importAt(speed: number, applied: number): Promise<void> {
      const form = new FormData()
      form.set('operations', JSON.stringify({ query: IMPORT, variables: { file: null } }))
      form.set('map', '{"0": ["variables.file"]}')
      form.set('0', new File([feedAt(speed)], 'feed.json'))
      assert.match(await post(form), new RegExp(`"APPLIED","applied":${applied},"proposed":500`))
    }
    const [changing, same]: [number[], number[]] = [[], []]
    for (let round = 1; round <= ROUNDS; round++) {
      changing.push(await secondsOf(() => importAt(1000 + round, MEMBERS / 2)))
      same.push(await secondsOf(() => importAt(1000 + round, 0)))
    }
    console.log(`Import: 500 changes, 500 proposals and mails   worst ${Math.max(...changing).toFixed(2)} s`)
    console.log(`Import: the same feed again                    worst ${Math.max(...same).toFixed(2)} s`)
  })
}
