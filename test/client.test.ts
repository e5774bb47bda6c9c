import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { build } from 'esbuild'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createClient, graphql, RegdeskError } from '../client/typed/index.ts'
import { createServiceKey } from '../server/access/keys.ts'
import { listen } from '../server/platform/listen.ts'
import { openApi } from './support/api.ts'
import { linkedProject } from './support/project.ts'
import { transproc } from './support/samples.ts'
import { openScripts, RUN_SCRIPT } from './support/scripts.ts'

const ME = graphql('{ me { name } }')
const UPDATES = graphql(
  'subscription ($id: ID!) { scriptRunUpdates(id: $id) { lines { message } run { status } } }',
)
const PAYMENTS = graphql(`
  query ($after: String) {
    payments(first: 2, after: $after, order: OLDEST_FIRST) {
      nodes {
        bankReference
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

async function clientFor(api, role = 'admin') {
  const { token } = await createServiceKey(api.call, { name: 'integrator', role })
  return createClient({ url: api.address, key: token })
}

async function all(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

/** Stands where a proxy would. */
async function clientBehind(respond) {
  const server = createServer((request, response) => request.resume().on('end', () => respond(response)))
  onTestFinished(() => server.close().closeAllConnections())
  return createClient({ url: `http://127.0.0.1:${await listen(server, '127.0.0.1', 0)}` })
}

describe('the client', () => {
  it('sends the key, to the address however it is spelt', async () => {
    const api = await openApi()
    const { token: key } = await createServiceKey(api.call, { name: 'integrator', role: 'viewer' })
    for (const end of ['', '/', '/graphql'])
      expect(await createClient({ url: api.address + end, key }).request(ME)).toEqual({
        me: { name: 'integrator' },
      })
    expect(await createClient({ url: api.address }).request(ME)).toEqual({ me: null })
  })

  it('pages through a connection, from its start or from a cursor', async () => {
    const api = await openApi()
    await api.receive(...['a', 'b', 'c', 'd', 'e'].map((ident) => ({ ident })))
    const client = await clientFor(api)
    const references = async (variables) =>
      (await all(client.paginate(PAYMENTS, (data) => data.payments, variables))).map(
        (each) => each.bankReference,
      )

    expect(await references()).toEqual(['a', 'b', 'c', 'd', 'e'])
    const { endCursor } = (await client.request(PAYMENTS)).payments.pageInfo
    expect(await references({ after: endCursor })).toEqual(['c', 'd', 'e'])
    expect(await all(client.paginate(PAYMENTS, () => null))).toEqual([])
  })

  it('does not page for ever when the cursor goes to another connection', async () => {
    const api = await openApi()
    await api.receive({}, {})
    const astray = graphql(`
      query ($after: String) {
        other: payments(after: $after) {
          totalCount
        }
        payments(first: 1) {
          nodes {
            uuid
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    `)
    await expect(all((await clientFor(api)).paginate(astray, (data) => data.payments))).rejects.toThrow(
      'same page',
    )
  })

  it('uploads files from anywhere in the variables, and follows a subscription to its end', async () => {
    const api = await openScripts({
      'files.ts': `export const read = defineScript({
        vars: { one: vars.file(), two: vars.file(), note: vars.string() },
        run({ data: { one, two, note }, log }) { log.info([one.name, one.text, two.text, note].join(' ')) },
      })`,
    })
    const client = await clientFor(api)
    const data = { one: new File(['žluť'], 'účet.txt'), two: new Blob(['blob']), note: 'note' }
    const { runScript } = await client.request(graphql(RUN_SCRIPT), { input: { script: 'files.read', data } })
    expect(runScript.errors).toEqual([])

    const updates = (await all(client.subscribe(UPDATES, runScript.run))).map((each) => each.scriptRunUpdates)
    expect(updates.flatMap(({ lines }) => lines)).toContainEqual({ message: 'účet.txt žluť blob note' })
    expect(updates.at(-1).run.status).toBe('SUCCEEDED')
  })

  it('throws the reason of an abort, even while a subscription is silent', async () => {
    const api = await openScripts(
      { 'a.ts': 'export const b = defineScript({ run() {} })' },
      { worker: false },
    )
    const client = await clientFor(api)
    const controller = new AbortController()
    const updates = client.subscribe(UPDATES, { id: await api.start('a.b') }, controller)
    await updates.next()
    const waiting = updates.next()
    controller.abort(new Error('Enough'))
    await expect(waiting).rejects.toBe(controller.signal.reason)
    await expect(client.request(ME, {}, controller)).rejects.toBe(controller.signal.reason)
  })

  it('closes the connection when the loop is left, and throws when the other side cuts it', async () => {
    const responses = []
    const client = await clientBehind((response) => {
      responses.push(response.writeHead(200, { 'content-type': 'text/event-stream' }))
      response.write('event: next\ndata: {"data":{"n":1}}\n\n')
    })
    const opened = async () => {
      const updates = client.subscribe(UPDATES, { id: '1' })
      expect((await updates.next()).value).toEqual({ n: 1 })
      return updates
    }
    const left = await opened()
    await Promise.all([once(responses[0], 'close'), left.return()])

    for (const cut of ['end', 'destroy']) {
      const updates = await opened()
      responses.at(-1)[cut]()
      await expect(updates.next()).rejects.toMatchObject({ code: 'NETWORK' })
    }
  })

  it("throws the API's errors with their code, and returns a payload's", async () => {
    const api = await openApi()
    const [viewer, admin] = [await clientFor(api, 'viewer'), await clientFor(api)]
    const stranger = createClient({ url: api.address, key: 'wrong' })
    const IMPORT = graphql(
      'mutation ($file: Upload!) { importStatement(input: { file: $file }) { errors { code } } }',
    )

    await expect(stranger.request(ME)).rejects.toBeInstanceOf(RegdeskError)
    await expect(stranger.request(ME)).rejects.toMatchObject({ code: 'UNAUTHENTICATED', status: 401 })
    await expect(all(stranger.subscribe(UPDATES, { id: '1' }))).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    })
    await expect(all(admin.subscribe(UPDATES, { id: '1' }))).rejects.toMatchObject({ code: 'NOT_FOUND' })
    await expect(viewer.request(IMPORT, { file: new Blob([transproc([{}])]) })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    })
    await expect(admin.request(graphql('{ payments(frist: 1) { totalCount } }'))).rejects.toMatchObject({
      code: 'GRAPHQL_VALIDATION_FAILED',
      message: expect.stringContaining('frist'),
    })
    await expect(
      createClient({ url: api.address }).request(graphql('{ signUpIsOpen invoice(number: "1") { number } }')),
    ).rejects.toMatchObject({ errors: [{ path: ['invoice'] }], data: { signUpIsOpen: false, invoice: null } })
    expect((await admin.request(IMPORT, { file: new Blob(['?']) })).importStatement.errors).toHaveLength(1)
  })

  it('tells a failed connection from an answer that is not GraphQL', async () => {
    const proxy = await clientBehind((response) => response.writeHead(502).end('<h1>Bad gateway</h1>'))
    await expect(proxy.request(ME)).rejects.toMatchObject({ code: 'BAD_RESPONSE', status: 502 })
    const broken = await clientBehind((response) => response.destroy())
    await expect(broken.request(ME)).rejects.toMatchObject({ code: 'NETWORK', status: null })
  })

  it('holds nothing of Node or of the server', async () => {
    const { metafile } = await build({
      entryPoints: ['client/typed/index.ts', 'dist/client.js'],
      bundle: true,
      platform: 'browser',
      format: 'esm',
      outdir: 'unwritten',
      write: false,
      metafile: true,
    })
    const homeOf = (path) =>
      /^node_modules\/((@.+?\/)?.+?)\//.exec(path)?.[1] ?? path.replace(/\/[\w-]+\.ts$/, '')
    expect(new Set(Object.keys(metafile.inputs).map(homeOf))).toEqual(
      new Set(['client/typed', 'dist/client.js', 'gql.tada', '@0no-co/graphql.web', 'eventsource-parser']),
    )
    expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([])
    expect(readFileSync('dist/client.js', 'utf8')).not.toMatch(/\b(process|Buffer)\b/)
  })

  it('has the compiler name each mistake', async () => {
    const HANDLE = "graphql('query ($handle: String!) { registrar(handle: $handle) { name } }')"
    const mistakes = [
      [`(await client.request(graphql('{ me { name } }'))).me?.nmae`, "Property 'nmae' does not exist"],
      [`client.request(graphql('{ me { nmae } }'))`, 'me.nmae is not in the schema'],
      [`client.request(graphql('{ em { name } }'))`, 'em is not in the schema'],
      [`client.request(graphql('{ zones }'))`, 'zones is not in the schema, or needs a selection'],
      [`client.request(graphql('{ zones { nmae @skip(if: true) } }'))`, 'zones.nmae is not in the schema'],
      [
        `client.request(graphql('{ whois(query: "a") { matches { ... on Domain { nmae } } } }'))`,
        'whois.matches.nmae is not',
      ],
      [
        `client.request(graphql('{ me { ...Who } }', [graphql('fragment Who on User { nmae }')]))`,
        'me.nmae is not',
      ],
      [`client.request(graphql('{ me { name }'))`, 'The document has a syntax error'],
      [
        `client.subscribe(graphql('subscription { scriptRunUpdates(id: 1) { lnies } }'))`,
        'scriptRunUpdates.lnies is not',
      ],
      [`client.paginate(graphql('query ($after: String) { me { nmae } }'), () => null)`, 'me.nmae is not'],
      [`client.paginate(graphql('{ me { name } }'), () => null)`, 'must pass a variable $after'],
      [
        `client.paginate(graphql('query ($after: String) { payments(after: $after) { nodes { uuid } } }'), (data) => data.payments)`,
        "'pageInfo' is missing",
      ],
      [`client.request(${HANDLE})`, 'Expected 2-3 arguments'],
      [`client.request(${HANDLE}, {})`, "'handle' is missing"],
      [`client.request(${HANDLE}, { handle: 1 })`, "'number' is not assignable to type 'string'"],
      [`client.request(${HANDLE}, { handle: 'A', zone: 'b' })`, "'zone' does not exist"],
      [`client.request(graphql('{ me { name } }'), { zone: 'b' })`, "is not assignable to type 'never'"],
    ]
    const project = linkedProject()
    const head =
      "import { createClient, graphql } from 'regdesk/client'; const client = createClient({ url: '' })"
    project.write('wrong.ts', [head, ...mistakes.map(([code]) => code)].join(';\n'))

    const said = (await project.compile('--noEmit', '--module', 'nodenext', 'wrong.ts')).split(/^(?=\S)/m)
    expect(said).toHaveLength(mistakes.length)
    for (const [index, [, message]] of mistakes.entries())
      expect.soft(said.find((each) => each.startsWith(`wrong.ts(${index + 2},`))).toContain(message)
  })
})
