import assert from 'node:assert/strict'
import { randomInt } from 'node:crypto'
import { Agent, request } from 'node:http'
import { connect } from 'node:net'
import { domainOf, writeRegistry } from './registry.ts'
import { whileServing } from './serving.ts'
import { LARGE, median, percentile, rate, regdesk, ROUNDS, sql, USUAL, type Stage } from './stage.ts'

const CLIENTS = 32
const SECONDS = 5

const DOMAIN = `query Domain($name: String!) {
  domain(name: $name) {
    name unicodeName states { code label } expires registrar { handle name } registrant { handle name email }
    admins { handle } nsset { handle hosts { name addresses } } keyset { handle }
  }
}`

function allOf(stream: NodeJS.ReadableStream): Promise<string> {
  let text = ''
  return new Promise((resolve, reject) =>
    stream
      .setEncoding('utf8')
      .on('data', (piece: string) => (text += piece))
      .on('end', () => resolve(text))
      .on('error', reject),
  )
}

/** The time of each answer, in milliseconds, while all clients ask as fast as they are answered. */
async function hammer(ask: () => Promise<void>, seconds: number): Promise<number[]> {
  const times: number[] = []
  const end = performance.now() + 1000 * seconds
  async function client(): Promise<void> {
    for (let start = performance.now(); start < end; start = performance.now()) {
      await ask()
      times.push(performance.now() - start)
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client))
  return times
}

/** A database with `count` domains, vacuumed as it would soon be. */
export async function loadRegistry(stage: Stage, count: number): Promise<string> {
  const url = await stage.freshDatabase()
  const registrars = (await sql(url, 'SELECT handle FROM registrars')).rows.map(
    ({ handle }: { handle: string }) => handle,
  )
  const { seconds, megabytes } = await regdesk(
    url,
    'load',
    await writeRegistry(stage.folder, count, registrars),
  )
  console.log(
    `Loaded ${count.toLocaleString('en')} domains: ${rate(count, seconds)}, ${megabytes.toFixed(0)} MB`,
  )
  await sql(url, 'VACUUM ANALYZE')
  await sql(url, 'CHECKPOINT')
  return url
}

export async function benchWhois(stage: Stage): Promise<void> {
  const count = LARGE || USUAL
  await whileServing(await loadRegistry(stage, count), async ({ address, whoisPort }) => {
    const agent = new Agent({ keepAlive: true })
    const { hostname, port } = new URL(address)
    const http = (path: string, body?: object): Promise<string> =>
      new Promise((resolve, reject) => {
        const options = {
          agent,
          hostname,
          port,
          path,
          method: body ? 'POST' : 'GET',
          headers: { 'content-type': 'application/json' },
        }
        request(options, (response) => resolve(allOf(response)))
          .on('error', reject)
          .end(JSON.stringify(body))
      })
    const aboutAnyDomain = (ask: (name: string) => Promise<string>) => async (): Promise<void> => {
      const name = domainOf(randomInt(count))
      const answer = await ask(name)
      assert.ok(answer.includes(name) && answer.includes('NS-'), answer)
    }
    const faces: Record<string, () => Promise<void>> = {
      '{ __typename }': async () =>
        assert.match(await http('/graphql', { query: '{ __typename }' }), /Query/),
      Domain: aboutAnyDomain((name) => http('/graphql', { query: DOMAIN, variables: { name } })),
      RDAP: aboutAnyDomain((name) => http(`/rdap/domain/${name}`)),
      'Port 43': aboutAnyDomain((name) => allOf(connect(whoisPort, hostname).end(`${name}\r\n`))),
    }

    const rounds = new Map(Object.keys(faces).map((name): [string, number[][]] => [name, []]))
    for (const ask of Object.values(faces)) await hammer(ask, 3)
    for (let round = 0; round < ROUNDS; round++)
      for (const [name, ask] of Object.entries(faces)) rounds.get(name)?.push(await hammer(ask, SECONDS))
    agent.destroy()

    let baseline: number | undefined
    for (const [name, times] of rounds) {
      const perSecond = median(times.map(({ length }) => length / SECONDS))
      baseline ??= perSecond
      const slow = percentile(times.flat(), 0.99).toFixed(1)
      console.log(
        `${name.padEnd(15)} ${perSecond.toFixed(0).padStart(6)}/s  ${(perSecond / baseline).toFixed(2)} of the first  p99 ${slow} ms`,
      )
    }
  })
}
