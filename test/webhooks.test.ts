import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { createJiti } from 'jiti'
import { Webhook } from 'standardwebhooks'
import { describe, expect, it, onTestFinished } from 'vitest'
import { apiNameOf, ENTITY_TYPES } from '../server/entities/entities.ts'
import { supersedeLump } from '../server/payments/import/supersede.ts'
import { inTransaction } from '../server/platform/transaction.ts'
import { EVENT_NAMES } from '../server/webhooks/events.ts'
import { sendDue } from '../server/webhooks/send.ts'
import { startWebhookWorker } from '../server/webhooks/worker.ts'
import { openApi } from './support/api.ts'
import { connectionLine, DIRECTORY } from './support/directory.ts'
import { examplesIn } from './support/docs.ts'
import { scratchFolder } from './support/files.ts'
import { addPerson, lockWaits, OWNERS, whileHeld } from './support/organizations.ts'
import { contactLine, domainLine, errorsOf, openRegistry, REGISTRY } from './support/registry.ts'
import { accept, byLetter } from './support/requests.ts'
import { openScripts } from './support/scripts.ts'

const config = { fetch: { allow: ['127.0.0.1'] } }
const eventsOf = (family) =>
  EVENT_NAMES.filter((name) => name.startsWith(family)).map((name) => name.replace('.', '_').toUpperCase())

/** A webhook, and a receiver that answers with `status`. */
async function subscribe(api, events, input = {}) {
  const hook = { status: 204, requests: [] }
  const server = createServer(async (request, response) => {
    hook.requests.push({ headers: request.headers, body: await text(request) })
    if (hook.status) response.writeHead(hook.status, { location: '/elsewhere' }).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => server.close().closeAllConnections()
  onTestFinished(close)
  const { port } = server.address()
  const admin = (api.admin ??= await api.as('admin'))
  const { webhook, secret } = (
    await admin.data(
      'mutation ($input: CreateWebhookInput!) { createWebhook(input: $input) { webhook { id } secret } }',
      {
        input: { name: `Hook ${port}`, url: `http://127.0.0.1:${port}/in`, events, ...input },
      },
    )
  ).createWebhook
  const id = Number(webhook.id)
  const send = () => sendDue(api.db, api.call.config, id)
  return Object.assign(hook, {
    id,
    secret,
    close,
    send,
    ping: () => errorsOf(admin, 'pingWebhook', { id }),
    makeDue: () => api.db.webhookDelivery.updateMany({ data: { dueAt: new Date(0) } }),
    /** What has happened since the last call, checked by the reference library, in any order. */
    async news() {
      while (await send());
      const messages = hook.requests
        .splice(0)
        .map(({ body, headers }) => new Webhook(secret).verify(body, headers))
      return messages
        .map(({ type, data }) => ({ event: type, ...data }))
        .sort((a, b) => a.event.localeCompare(b.event))
    },
    log: async () =>
      (
        await admin.data(`{ webhook(id: ${id}) { paused pendingCount failedCount
          deliveries { nodes { id messageId state nextAttemptAt payload attempts { status error } } } } }`)
      ).webhook,
  })
}

describe('events', () => {
  it('follow a payment from its statement to its undoing, and tell of no dry run', async () => {
    const api = await openApi({ config })
    const hook = await subscribe(api, [...eventsOf('payment'), 'INVOICE_ISSUED'])
    const [known, unknown] = (await api.receive({}, { var_symbol: 9 })).map(({ uuid }) => uuid)
    expect((await hook.news()).map(({ event, uuid }) => `${event} ${uuid}`).sort()).toEqual(
      [known, unknown].map((uuid) => `payment.imported ${uuid}`).sort(),
    )
    await api.process({ dryRun: true })
    expect(await hook.news()).toEqual([])

    await api.process()
    const [{ number }] = await api.invoices()
    expect(await hook.news()).toEqual([
      { event: 'invoice.issued', number, type: 'ADVANCE', registrar: 'REG-A', payment: known },
      { event: 'payment.deferred', uuid: unknown, state: 'DEFERRED', processor: null },
      { event: 'payment.processed', uuid: known, state: 'PROCESSED', processor: 'registrar-credit' },
    ])
    await api.process({ includeDeferred: true })
    await api.undo(known)
    expect(await hook.news()).toMatchObject([
      { event: 'invoice.issued', type: 'CREDIT_NOTE' },
      { event: 'payment.reopened', uuid: known, state: 'DEFERRED' },
    ])
  })

  it('name a record of each type as the API takes it, once a transaction', async () => {
    const api = await openApi({ config, setup: [] })
    const admin = (api.admin = await api.as('admin'))
    const hook = await subscribe(api, eventsOf('entity'))
    await api.load([
      ...REGISTRY,
      ...OWNERS,
      ...DIRECTORY,
      connectionLine(64500, 1),
      { kind: 'contactPoint', key: 'noc', network: 'n64500', role: 'NOC', email: 'noc@example.org' },
      { kind: 'networkPresence', key: 'in', network: 'n64500', facility: 'dc' },
      { kind: 'exchangePresence', key: 'in', exchange: 'ix', facility: 'dc' },
      { kind: 'registrarGroup', name: 'retail', members: [{ registrar: 'REG-A', validFrom: '2020-01-01' }] },
      { kind: 'certification', registrar: 'REG-A', score: 3, validFrom: '2020-01-01' },
    ])
    await addPerson(api, 'eva')
    const news = await hook.news()
    expect(new Set(news.map(({ type }) => type))).toEqual(
      new Set(ENTITY_TYPES.filter((type) => type !== 'groupMember').map(apiNameOf)),
    )
    expect(new Set(news.map(({ type, id }) => `${type} ${id}`)).size).toBe(news.length)
    for (const { event, type, id } of news) {
      const { entity } = await admin.data(`{ entity(type: ${type}, id: "${id}") { id } }`)
      expect([event, type, entity?.id]).toEqual(['entity.created', type, id])
    }
  })

  it('tell of changes, links, deletions and restorings, for the chosen types', async () => {
    const api = await openRegistry({ config, lines: [...OWNERS, ...DIRECTORY] })
    const hook = await subscribe(api, eventsOf('entity'), { entityTypes: ['DOMAIN', 'NETWORK'] })
    const changed = [domainLine('a.example', { admins: ['TECH'] }), contactLine('LONE', { name: 'Other' })]
    await api.load(changed)
    await api.load(changed)
    expect(await hook.news()).toEqual([{ event: 'entity.updated', type: 'DOMAIN', id: 'a.example' }])
    await errorsOf(api.admin, 'deleteDomain', { name: 'a.example' })
    await errorsOf(api.admin, 'deleteNetwork', { id: 2 })
    await errorsOf(api.admin, 'restoreEntity', { type: 'NETWORK', id: 2 })
    const news = (await hook.news()).filter(({ event }) => event !== 'entity.updated')
    expect(news.map(({ event, id }) => `${event} ${id}`).sort()).toEqual([
      'entity.deleted 2',
      'entity.deleted a.example',
      'entity.restored 2',
    ])
  })

  it('tell of a renaming as a going and a coming, and of a deletion once', async () => {
    const api = await openRegistry({
      config,
      lines: [...OWNERS, ...DIRECTORY, { kind: 'zone', name: 'old' }],
    })
    await errorsOf(await api.as('support'), 'deleteNetwork', { id: 2 })
    const hook = await subscribe(api, eventsOf('entity'))
    await errorsOf(api.admin, 'updateZone', { name: 'old', newName: 'new' })
    await api.db.network.update({ where: { id: 2 }, data: { organizationId: 2 } })
    expect(await hook.news()).toEqual([
      { event: 'entity.created', type: 'ZONE', id: 'new' },
      { event: 'entity.deleted', type: 'ZONE', id: 'old' },
    ])
  })

  it('do not call a sum that gave way to its parts processed', async () => {
    const api = await openApi({ config })
    const [{ id, uuid }] = await api.receive({})
    const hook = await subscribe(api, eventsOf('payment'))
    await supersedeLump(api.db, id)
    expect(await hook.news()).toMatchObject([{ event: 'payment.superseded', uuid }])
  })

  it('hold up no payment while their webhook loses its log', async () => {
    const api = await openApi({ config })
    const hook = await subscribe(api, ['PAYMENT_IMPORTED'])
    await hook.ping()
    const { deleting } = await api.db.$transaction(async (db) => {
      await db.$executeRaw`SELECT FROM webhook_deliveries FOR UPDATE`
      const deleting = errorsOf(api.admin, 'deleteWebhook', { id: hook.id })
      await expect.poll(() => lockWaits(api)).toBe(1)
      expect(await api.receive({})).toHaveLength(1)
      return { deleting }
    })
    expect([await deleting, await hook.log()]).toEqual([[], null])
  })

  it('tell of requests, with no personal data', async () => {
    const api = await openRegistry({ config })
    const hook = await subscribe(api, eventsOf('request'))
    await accept(api.admin, await byLetter(api.guest, 'BLOCK_TRANSFER'))
    expect(await hook.news()).toEqual([
      { event: 'request.resolved', id: '1', type: 'BLOCK_TRANSFER', state: 'ACCEPTED' },
      { event: 'request.submitted', id: '1', type: 'BLOCK_TRANSFER', state: 'OPEN' },
    ])
  })

  it('tell of a script, and of its changes only when they are kept', async () => {
    const source = `export const s = defineScript({ vars: { fail: vars.boolean() }, async run({ db, data }) {
      await db.zone.create({ data: { name: 'test' } })
      if (data.fail) throw new Error('No')
    } })`
    const api = await openScripts({ 'm.ts': source }, { config })
    const hook = await subscribe(api, [...eventsOf('script'), 'ENTITY_CREATED'])
    await api.run('m.s', { commit: false })
    await api.run('m.s', { commit: true, data: { fail: true } })
    expect(await hook.news()).toEqual([{ event: 'script.failed', id: '2', script: 'm.s', status: 'FAILED' }])
    await api.run('m.s', { commit: true })
    expect(await hook.news()).toEqual([
      { event: 'entity.created', type: 'ZONE', id: 'test' },
      { event: 'script.succeeded', id: '3', script: 'm.s', status: 'SUCCEEDED' },
    ])
  })

  it('run no trigger on the hot paths until they have a subscriber', async () => {
    const api = await openApi({ config })
    const callsFor = (item) =>
      inTransaction(api.call, async (call) => {
        await call.db.$executeRaw`SET LOCAL track_functions = 'pl'`
        const outside = api.call.db
        api.call.db = call.db
        await api.receive(item)
        await api.process()
        api.call.db = outside
        const rows = await call.db.$queryRaw`
          SELECT funcname::text FROM pg_stat_xact_user_functions WHERE funcname LIKE 'announce_%' AND calls > 0`
        return rows.map(({ funcname }) => funcname)
      })
    await subscribe(api, ['REQUEST_SUBMITTED'])
    expect(await callsFor({ price: '1.00' })).toEqual([])
    await subscribe(api, ['INVOICE_ISSUED'])
    expect(await callsFor({ price: '2.00', ident: 'other' })).toEqual(['announce_invoice'])
  })

  it('do not fail the work when their webhook is deleted meanwhile', async () => {
    const api = await openApi({ config })
    await subscribe(api, ['PAYMENT_IMPORTED'])
    const [payments] = await whileHeld(
      api,
      (db) => db.webhook.deleteMany(),
      () => api.receive({}),
    )
    expect(payments).toHaveLength(1)
  })
})

describe('a delivery', () => {
  it('looks as the manual shows it, and passes its check', async () => {
    const api = await openApi({ config })
    const hook = await subscribe(api, ['INVOICE_ISSUED'])
    const [{ uuid }] = await api.receive({})
    await api.process()
    await hook.send()
    const [{ body, headers }] = hook.requests
    const path = join(scratchFolder(), 'verify.ts')
    writeFileSync(path, examplesIn('docs/webhooks.md', 'ts')[0])
    const { verified } = await createJiti(import.meta.url, {
      virtualModules: { standardwebhooks: { Webhook } },
    }).import(path)
    const shown = JSON.parse(examplesIn('docs/webhooks.md', 'json')[0])
    expect(verified(hook.secret, body, headers)).toEqual({
      type: shown.type,
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      data: { ...shown.data, payment: uuid },
    })
    expect(() => verified(hook.secret, body.replace('REG-A', 'REG-B'), headers)).toThrow()
  })

  it('is retried with growing pauses and one id, given up, and redelivered', async () => {
    const api = await openApi({ config })
    const hook = await subscribe(api, ['INVOICE_ISSUED'])
    await hook.ping()
    hook.status = 307
    const pauses = []
    for (let tries = 0; tries < 9; tries++) {
      await hook.makeDue()
      await hook.send()
      await hook.send()
      const [{ nextAttemptAt }] = (await hook.log()).deliveries.nodes
      if (nextAttemptAt) pauses.push(Date.parse(nextAttemptAt) - Date.now())
    }
    expect(pauses).toEqual(pauses.toSorted((a, b) => a - b))
    expect([pauses.length, pauses.at(-1) > 23 * 3_600_000]).toEqual([8, true])
    const { failedCount, deliveries } = await hook.log()
    const [{ id, messageId, attempts }] = deliveries.nodes
    expect([failedCount, attempts]).toEqual([1, Array(9).fill({ status: 307, error: null })])

    hook.status = 200
    await errorsOf(api.admin, 'redeliverFailedWebhooks', { id: hook.id })
    await hook.send()
    await errorsOf(api.admin, 'redeliverWebhook', { id })
    await hook.send()
    expect(hook.requests.map(({ headers }) => headers['webhook-id'])).toEqual(Array(11).fill(messageId))
    expect(await hook.log()).toMatchObject({
      failedCount: 0,
      deliveries: { nodes: [{ state: 'DELIVERED' }] },
    })
  })

  it('waits once the receiver says that it is gone', async () => {
    const api = await openApi({ config })
    const hook = await subscribe(api, ['INVOICE_ISSUED'])
    hook.status = 410
    await hook.ping()
    await hook.send()
    await hook.makeDue()
    await hook.send()
    expect([hook.requests.splice(0).length, await hook.log()]).toMatchObject([
      1,
      { paused: true, pendingCount: 1 },
    ])
    hook.status = 200
    await errorsOf(api.admin, 'updateWebhook', { id: hook.id, paused: false })
    expect(await hook.news()).toEqual([{ event: 'ping' }])
  })

  it('is signed with both secrets for a day after a rotation, and neither is stored in the clear', async () => {
    const api = await openApi({ config })
    const hook = await subscribe(api, ['INVOICE_ISSUED'])
    const { secret } = (await api.admin.data('mutation { rotateWebhookSecret(input: { id: 1 }) { secret } }'))
      .rotateWebhookSecret
    async function validFor() {
      await hook.ping()
      await hook.send()
      const { body, headers } = hook.requests.pop()
      const signatures = headers['webhook-signature'].split(' ')
      const at = new Date(1000 * headers['webhook-timestamp'])
      return [hook.secret, secret].map((each) =>
        signatures.includes(new Webhook(each).sign(headers['webhook-id'], at, body)),
      )
    }
    expect(await validFor()).toEqual([true, true])
    await api.db.webhook.updateMany({ data: { rotatedAt: new Date(Date.now() - 25 * 3_600_000) } })
    expect(await validFor()).toEqual([false, true])
    const [{ stored }] = await api.db.$queryRaw`
      SELECT encode(secret || old_secret, 'escape') || (SELECT string_agg(changes::text, '') FROM changes) AS stored FROM webhooks`
    expect(stored).not.toMatch(/whsec_/)
  })

  it('goes to no private address that the operator has not allowed', async () => {
    const api = await openApi({ config })
    const hook = await subscribe(api, ['INVOICE_ISSUED'])
    api.call.config.fetch.allow = []
    const { url } = await api.db.webhook.findFirst()
    const change = (input) => errorsOf(api.admin, 'updateWebhook', { id: hook.id, ...input })
    expect(await change({ url })).toEqual(['FORBIDDEN_ADDRESS url'])
    expect(await change({ url: 'ftp://example.org', events: [] })).toEqual(['INVALID url', 'INVALID events'])
    expect(await change({ url: url.replace('127.0.0.1', 'localhost') })).toEqual([])
    await hook.ping()
    await hook.send()
    expect([hook.requests, (await hook.log()).deliveries.nodes[0].attempts]).toEqual([
      [],
      [{ status: null, error: 'The URL leads to an address that is not public' }],
    ])
  })

  it('is sent once by two workers, and is not held up by a receiver that hangs', async () => {
    const api = await openApi({ config })
    const [hanging, hook] = [
      await subscribe(api, ['PAYMENT_IMPORTED']),
      await subscribe(api, ['PAYMENT_IMPORTED']),
    ]
    hanging.status = null
    await api.receive(...Array.from({ length: 100 }, () => ({})))
    const stops = [1, 2].map(() => startWebhookWorker(api.db, api.call.config))
    await expect.poll(async () => (await hook.log()).pendingCount).toBe(0)
    expect([hook.requests.length, (await hanging.log()).pendingCount]).toEqual([100, 100])
    hanging.close()
    await Promise.all(stops.map((stop) => stop()))
  })
})
