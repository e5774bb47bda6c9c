import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createWebhook } from '../../server/webhooks/webhooks.ts'
import { startWebhookWorker } from '../../server/webhooks/worker.ts'
import { openApi } from '../support/api.ts'
import { expectAccessible, hasBrowser, openPage, sees, signedInPage } from '../support/browser.ts'
import { serve } from '../support/directory.ts'
import { addPerson } from '../support/organizations.ts'

const config = { fetch: { allow: ['127.0.0.1'] } }

const press = (within, name) => within.getByRole('button', { name, exact: true }).click()
const field = (within, label) => within.getByLabel(label, { exact: true })
const group = (page, name) => page.getByRole('group', { name, exact: true })

async function openHooks() {
  const api = await openApi({ config })
  const receiver = { status: 204, requests: [] }
  receiver.url = await serve(async (request, response) => {
    receiver.requests.push({ headers: request.headers, body: await text(request) })
    response.writeHead(receiver.status).end()
  })
  onTestFinished(startWebhookWorker(api.db, api.call.config))
  const add = (name) => createWebhook(api.call, { name, url: receiver.url, events: ['payment.imported'] })
  return { api, receiver, add }
}

async function takeSecret(page) {
  const secret = await group(page, 'Signing secret').locator('pre').innerText()
  await press(page, 'Done')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  return secret
}

describe.skipIf(!hasBrowser)('webhooks in a browser', () => {
  it('one is created, tested, rotated, edited, paused and deleted', async () => {
    const { api, receiver } = await openHooks()
    const page = await signedInPage(api, 'admin')
    const [main, dialog, log] = ['main', 'dialog', 'table'].map((role) => page.getByRole(role))
    const lastMessage = (secret) => {
      const { body, headers } = receiver.requests.at(-1)
      return new Webhook(secret).verify(body, headers)
    }
    await press(page, 'More')
    await page.getByRole('link', { name: 'Webhooks' }).click()
    await sees(main, 'There are no webhooks yet')

    await press(page, 'New webhook')
    await field(dialog, 'Name').fill('Books <b>')
    await field(dialog, 'URL').fill(receiver.url)
    await page.keyboard.press('Enter')
    await sees(group(page, 'Events').getByRole('alert'), 'Choose at least one event')
    await field(group(page, 'Payments'), 'Imported').check()
    await field(group(page, 'Records'), 'Changed').check()
    await field(group(page, 'Types of record'), 'Domains').check()
    expect(await field(group(page, 'Types of record'), 'Memberships of groups').count()).toBe(0)
    await expectAccessible(page)
    await press(dialog, 'Create')
    const first = await takeSecret(page)
    await sees(main, 'Payments: imported Records: changed Types of record Domains')
    expect(await page.content()).not.toContain(first)

    await press(page, 'Send a test')
    await sees(log, 'ping Delivered 1 HTTP 204')
    expect(lastMessage(first).type).toBe('ping')
    await log.getByText('ping', { exact: true }).click()
    await sees(log, `webhook-id: ${receiver.requests[0].headers['webhook-id']} { "type": "ping"`)
    await expectAccessible(page)

    await press(page, 'Rotate the secret…')
    await press(dialog, 'Rotate the secret')
    const second = await takeSecret(page)
    expect(second).not.toBe(first)
    await press(page, 'Edit')
    await field(group(page, 'Records'), 'Changed').uncheck()
    await press(dialog, 'Save')
    await sees(main, 'Payments: imported Deliveries')

    await press(page, 'Pause')
    await sees(main, 'Messages wait until it is resumed')
    await api.receive({})
    await sees(log, 'payment.imported Pending 0')
    await press(page, 'Resume')
    await sees(log, 'payment.imported Delivered 1')
    expect(lastMessage(second).type).toBe('payment.imported')

    page.once('dialog', (question) => question.dismiss())
    await press(page, 'Delete')
    await page.reload()
    await sees(page.getByRole('heading', { level: 1 }), 'Books <b>')
    page.once('dialog', (question) => question.accept())
    await press(page, 'Delete')
    await sees(main, 'There are no webhooks yet')
    await page.goBack()
    await sees(main, 'There is no such webhook')
  })

  it('failed deliveries are filtered, paged and sent again', async () => {
    const { api, receiver, add } = await openHooks()
    const { webhook } = await add('Books')
    await api.db.webhook.updateMany({ data: { paused: true } })
    await api.receive(...Array.from({ length: 27 }, (_, index) => ({ var_symbol: index + 1 })))
    // Each is at its last try.
    await api.db.webhookDelivery.updateMany({ data: { tries: 8 } })
    receiver.status = 500
    await api.db.webhook.updateMany({ data: { paused: false } })

    const page = await signedInPage(api, 'admin', '/webhooks')
    const [main, table] = [page.getByRole('main'), page.getByRole('table')]
    await sees(table, `Books ${receiver.url} Payments: imported 0 27`)
    await expectAccessible(page)
    await table.getByRole('link', { name: '27' }).click()
    await page.getByRole('link', { name: 'Next page' }).click()
    await expect.poll(() => table.getByText('Failed').count()).toBe(2)

    await press(table.getByRole('row').last(), 'Send again')
    await sees(main, '26 in total')
    await field(page, 'State').selectOption('Pending')
    await page.waitForURL(`/webhooks/${webhook.id}?state=PENDING`)
    await expect
      .poll(() => table.innerText())
      .toMatch(/Pending\s+[23]\s+HTTP 500\s+.*\d:\d\d:\d\d\s+Send now/)

    receiver.status = 200
    await api.db.webhookDelivery.updateMany({ where: { state: 'PENDING' }, data: { dueAt: new Date(0) } })
    await press(page, 'Send all failed again (26)')
    await field(page, 'State').selectOption('Delivered')
    await sees(main, '27 in total')
  })

  it('refusals stand beside their fields in Czech, and a reader is offered nothing', async () => {
    const { api, receiver, add } = await openHooks()
    const { webhook } = await add('Účetnictví')
    const viewport = { width: 1360, height: 400 }
    const page = await signedInPage(api, 'admin', '/webhooks', { locale: 'cs-CZ', viewport })
    const refused = page.locator('[aria-invalid=true] + div')
    await press(page, 'Nový webhook')
    await field(page, 'Název').fill('Účetnictví')
    await field(page, 'Vystavení').check()
    await field(page, 'URL').fill(receiver.url.replace('127.0.0.1', '[::1]'))
    await press(page, 'Vytvořit')
    await sees(refused, 'Adresa není veřejná')
    await field(page, 'URL').fill(receiver.url)
    await field(page, 'Název').fill(' ')
    await press(page, 'Vytvořit')
    await sees(refused, 'Povinný údaj')
    expect((await refused.boundingBox()).y).toBeGreaterThan((await page.getByRole('dialog').boundingBox()).y)

    await api.receive({})
    const { id: userId, token } = await addPerson(api, 'reader')
    await api.db.grant.create({ data: { userId, path: 'webhooks', actions: ['read'] } })
    const reader = await openPage(api.address)
    await reader.context().addCookies([{ name: 'regdesk_session', value: token, url: api.address }])
    await reader.goto(`/webhooks/${webhook.id}`)
    await sees(reader.getByRole('table'), 'payment.imported Delivered')
    expect(await reader.getByRole('main').getByRole('button').count()).toBe(0)
  })
})
