import { execFileSync } from 'node:child_process'
import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { locateCluster } from '../server/platform/embedded/cluster.ts'
import { joinEmbedded } from '../server/platform/embedded/join.ts'
import { clientOf } from './support/api.ts'
import { runJson, start } from './support/command.ts'
import { administer } from './support/database.ts'
import { jsonLines, scratchFolder } from './support/files.ts'
import { addPerson, lockWaits, PASSWORD } from './support/organizations.ts'
import { askPort43, REGISTRY } from './support/registry.ts'
import { openScripts, RUN_SCRIPT } from './support/scripts.ts'

const SCRIPT = `export const s = defineScript({
  vars: { file: vars.file() },
  async run({ data, db, log }) {
    log.info('Begun')
    await db.zone.create({ data: { name: 'test' } })
    return data.file.text
  },
})`

const SIGN_IN = 'mutation ($input: SignInInput!) { signIn(input: $input) { errors { code } } }'

/** Processes that share nothing but the database and the scripts. */
async function openNodes() {
  const api = await openScripts({ 'm.ts': SCRIPT }, { worker: false })
  const node = (...args) =>
    start(args, { DATABASE_URL: api.url, REGDESK_SCRIPTS: api.folder, REGDESK_DATA: scratchFolder() })
  const servers = [node('serve', '--no-worker'), node('serve', '--no-worker')]
  const addresses = await Promise.all(servers.map((server) => server.address()))
  return { api, node, servers, addresses, eva: await addPerson(api, 'eva', { roles: ['admin'] }) }
}

describe('many nodes', () => {
  it('share sessions and the count of failed sign-ins', async () => {
    const { addresses, eva } = await openNodes()
    const signIn = (n, password) =>
      clientOf(addresses[n % 2]).send(SIGN_IN, { input: { email: eva.email, password } })
    const cookie = (await signIn(0, PASSWORD)).headers.get('set-cookie').split(';')[0]
    expect(await clientOf(addresses[1], { cookie }).data('{ me { name } }')).toEqual({ me: { name: 'eva' } })
    for (let n = 0; n < 5; n++) await signIn(n, 'wrong')
    expect((await (await signIn(5, PASSWORD)).json()).data.signIn.errors).toEqual([{ code: 'THROTTLED' }])
  })

  it('take an upload on one, run it on another and tell of it on a third, and SIGTERM drains each', async () => {
    const { api, node, servers, addresses, eva } = await openNodes()
    const [first, second] = addresses.map((address) =>
      clientOf(address, { cookie: `regdesk_session=${eva.token}` }),
    )
    const worker = node('worker')
    const form = new FormData()
    const input = { script: 'm.s', commit: true, data: { file: null } }
    form.set('operations', JSON.stringify({ query: RUN_SCRIPT, variables: { input } }))
    form.set('map', JSON.stringify({ 0: ['variables.input.data.file'] }))
    form.set('0', new File(['Uploaded'], 'a.txt'))
    const watch = (client) =>
      client.send(
        'subscription { scriptRunUpdates(id: 1) { run { status output } lines { message } } }',
        {},
        { accept: 'text/event-stream' },
      )

    const { stops, creating, stream } = await api.db.$transaction(async (db) => {
      await db.$executeRaw`LOCK zones IN SHARE MODE`
      expect((await (await first.post(form)).json()).data.runScript.errors).toEqual([])
      const [stream, cutOff] = [
        (await watch(second)).text(),
        (await watch(first)).text().catch(() => 'cut off'),
      ]
      const creating = first.data('mutation { createZone(input: { name: "other" }) { zone { name } } }')
      await expect.poll(() => lockWaits(api), { timeout: 40_000 }).toBe(2)

      const stops = [worker.stop('SIGTERM'), servers[0].stop('SIGTERM')]
      expect(await cutOff).toBe('cut off')
      await expect(fetch(`${addresses[0]}/readyz`)).rejects.toThrow()
      return { stops, creating, stream }
    })
    expect(await creating).toEqual({ createZone: { zone: { name: 'other' } } })
    expect(await stream).toMatch(/Begun.*"status":"SUCCEEDED","output":"Uploaded"/s)
    expect((await Promise.all(stops)).map(({ status }) => status)).toEqual([0, 0])
  })

  it("answer guests' lookups from a replica while it is there and keeps up", async () => {
    const [ofPrimary, ofReplica] = [scratchFolder(), scratchFolder()]
    const env = { REGDESK_DATA: ofPrimary, REGDESK_RATE_LIMIT: '0' }
    writeFileSync(join(ofPrimary, 'setup.jsonl'), jsonLines(REGISTRY))
    await runJson(['load', join(ofPrimary, 'setup.jsonl')], env)
    execFileSync('cp', ['-a', join(ofPrimary, 'postgres'), ofReplica])
    const { data } = locateCluster(ofReplica)
    execFileSync('cp', ['-p', join(data, 'PG_VERSION'), join(data, 'standby.signal')])
    appendFileSync(
      join(data, 'postgresql.auto.conf'),
      `primary_conninfo = 'host=${locateCluster(ofPrimary).socketFolder} user=regdesk'\n`,
    )
    const [primary, replica] = [await joinEmbedded(ofPrimary), await joinEmbedded(ofReplica)]
    onTestFinished(() => Promise.all([replica.leave(), primary.leave()]))

    const { token } = await runJson(['keys', 'create', '--name', 'test', '--role', 'admin'], env)
    const server = start(['serve', '--no-worker', '--whois-port', '0'], {
      ...env,
      DATABASE_REPLICA_URL: replica.url,
    })
    const address = await server.address()
    const [guest, admin] = [clientOf(address), clientOf(address, { authorization: `Bearer ${token}` })]
    const port = (await server.printed(/on port (\d+)/))[1]
    const nameIn = (answer) => /Anna \p{L}+/u.exec(JSON.stringify(answer))?.[0]
    const ask = async (client) => nameIn(await client.raw('{ contact(handle: "ANNA") { name } }'))
    const names = async () =>
      Promise.all([
        ask(guest),
        guest
          .get('/rdap/entity/ANNA')
          .then((answer) => answer.json())
          .then(nameIn),
        askPort43(port, 'anna\r\n').then(nameIn),
      ])
    const rename = (name) =>
      admin.data(`mutation { updateContact(input: { handle: "ANNA", name: "${name}" }) { errors { code } } }`)
    const uses = () => server.output.stderr.match(/Lookups use the replica|use the primary/g)?.at(-1)

    await expect.poll(uses).toBe('Lookups use the replica')
    await administer(replica.url, 'SELECT pg_wal_replay_pause()')
    await rename('Anna Nová')
    expect([await names(), await ask(admin)]).toEqual([Array(3).fill('Anna Dvořáková'), 'Anna Nová'])
    await expect.poll(names).toEqual(Array(3).fill('Anna Nová'))

    await administer(replica.url, 'SELECT pg_wal_replay_resume()')
    await expect.poll(uses).toBe('Lookups use the replica')
    await replica.leave()
    await expect.poll(names).toEqual(Array(3).fill('Anna Nová'))
    await server.stop()
  })
})
