import { TOTP } from 'otpauth'
import { describe, expect, it } from 'vitest'
import { createUser } from '../../server/access/users.ts'
import { clientOf } from '../support/api.ts'
import { expectAccessible, hasBrowser, openPage, sees } from '../support/browser.ts'
import { openMailbox } from '../support/mail.ts'
import { addPerson, linkIn, openOrganizations, PASSWORD as USUAL_PASSWORD } from '../support/organizations.ts'
import { inDays } from '../support/registry.ts'

const PHONE = { viewport: { width: 375, height: 700 } }
const PASSWORD = 'a long enough phrase'

const button = (within, name) => within.getByRole('button', { name, exact: true })
const field = (page, label) => page.getByLabel(label, { exact: true })
const table = (page, name) => page.getByRole('table', { name, exact: true })
const row = (page, name, hasText) => table(page, name).getByRole('row').filter({ hasText })
const secret = (page, name) => page.getByRole('group', { name }).locator('pre').innerText()
const closed = (page) => page.getByRole('dialog').waitFor({ state: 'detached' })

async function open(api, options) {
  const page = await openPage(api.address, options)
  page.on('dialog', (question) => question.accept())
  return page
}

async function visitAs(page, api, { token }, path) {
  await page.context().addCookies([{ name: 'regdesk_session', value: token, url: api.address }])
  await page.goto(path)
}

/** Fills the fields in, and presses Enter in the last. */
async function submit(page, values) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value)
  await page.keyboard.press('Enter')
}

async function pick(page, label, text, option) {
  const input = page.getByRole('combobox', { name: label })
  await input.pressSequentially(text)
  await page.getByRole('option', { name: option }).and(page.locator('[data-highlighted]')).waitFor()
  await page.keyboard.press('Enter')
  expect(await input.inputValue()).toBe('')
}

async function expectFitsPhone(page) {
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width)
  await expectAccessible(page)
}

describe.skipIf(!hasBrowser)('accounts in a browser', () => {
  it('an admin invites a member, gives and takes a permission, and lets in one who asks', async () => {
    const api = await openOrganizations()
    const arrived = await openMailbox(api)
    const [boss, eva] = await Promise.all([open(api), open(api, PHONE)])

    await visitAs(boss, api, api.boss, '/organizations/1')
    await button(boss, 'Leave').click()
    await sees(boss.getByRole('alert'), 'Make another member one first')
    await button(boss, 'Invite…').click()
    await submit(boss, { 'E-mail': 'eva@example.net' })
    await sees(table(boss, 'Open invitations'), 'eva@example.net Member')

    await eva.goto(`/account/link#${linkIn((await arrived())[0])}`)
    await sees(eva.getByRole('main'), 'You are invited to join Akát Holding')
    await submit(eva, { 'Your name': 'Eva', 'New password': 'short' })
    await sees(eva.getByRole('alert'), 'At least 12 characters')
    await expectFitsPhone(eva)
    await submit(eva, { 'New password': PASSWORD })
    const billing = eva.getByRole('link', { name: 'Credit and invoices' })
    expect(await billing.getAttribute('href')).toBe('/registrars/REG-A')

    const evaSeesAnna = async () => {
      await eva.goto('/whois/contact/ANNA')
      await sees(eva.getByRole('main'), 'Anna Dvořáková')
      return (await eva.getByRole('main').innerText()).includes('anna@example.org')
    }
    const openGrid = () => button(row(boss, 'Members', 'Eva'), 'Permissions…').click()
    const saveGrid = async (summary) => {
      await button(boss, 'Save').click()
      await sees(row(boss, 'Members', 'Eva'), summary)
    }
    expect(await evaSeesAnna()).toBe(false)
    await boss.reload()
    await openGrid()
    await field(boss, 'Contacts: Read').check()
    await saveGrid('Adjusted (1)')
    expect(await evaSeesAnna()).toBe(true)

    await openGrid()
    await pick(boss, 'Add a single record', 'anna', /Anna Dvořáková/)
    await field(boss, 'Anna Dvořáková: Read').uncheck()
    await expectAccessible(boss)
    await saveGrid('Adjusted (2)')
    expect(await evaSeesAnna()).toBe(false)

    await openGrid()
    await api.db.membership.updateMany({
      where: { user: { name: 'Eva' } },
      data: { grants: [{ path: 'org.1.registrar.*.contact', actions: ['read', 'update'] }] },
    })
    await button(boss, 'Remove: Anna Dvořáková').click()
    await button(boss, 'Save').click()
    await sees(boss.getByRole('alert'), 'Someone else has changed these permissions')
    await expect.poll(() => field(boss, 'Contacts: Update').isChecked()).toBe(true)
    await field(boss, 'Contacts: Update').uncheck()
    await field(boss, 'Contacts: Read').uncheck()
    await saveGrid('The usual')

    await visitAs(eva, api, api.outsider, '/account')
    await pick(eva, 'Join an organisation', 'akat', /Akát Holding/)
    await field(eva, 'Message').fill('I keep <b>the books</b>')
    await button(eva, 'Ask to join').click()
    await sees(eva.getByRole('main'), 'You asked to join Akát Holding')
    await boss.reload()
    await sees(table(boss, 'Requests to join'), 'outsider@example.net I keep <b>the books</b>')
    await expectAccessible(boss)
    await button(boss, 'Approve').click()
    await sees(table(boss, 'Members'), 'outsider@example.net Member')

    await eva.goto('/organizations/1')
    await button(eva, 'Leave').click()
    await sees(eva.getByRole('main'), 'You are in no organisation yet')
    await eva.goBack()
    await button(eva, 'Ask to join…').waitFor()
  })

  it('a person resets their password, turns codes on, and signs in with one', async () => {
    const api = await openOrganizations()
    const arrived = await openMailbox(api)
    const { email } = await createUser(api.call, { email: 'vera@example.net', role: 'viewer' })
    const page = await open(api, PHONE)
    const main = page.getByRole('main')

    await page.goto('/account')
    await page.getByRole('link', { name: 'Forgot your password?' }).click()
    await button(page, 'Send the link').waitFor()
    await submit(page, { 'E-mail': email })
    await sees(main, 'a link is on its way')
    const link = `/account/link#${linkIn((await arrived())[0])}`
    await page.goto(link)
    await submit(page, { 'New password': PASSWORD })

    await button(page, 'Turn on…').click()
    await submit(page, { 'Current password': 'not the one' })
    await sees(page.getByRole('alert'), 'The password is wrong')
    await submit(page, { 'Current password': PASSWORD })
    const totp = new TOTP({ secret: await secret(page, 'Secret') })
    await expectAccessible(page)
    await submit(page, { 'One-time code': totp.generate() })
    const [recoveryCode] = (await secret(page, 'Recovery codes')).split('\n')
    await button(page, 'Done').click()

    await button(page, 'Sign out').click()
    await submit(page, { 'E-mail': email, Password: PASSWORD })
    await submit(page, { 'One-time code': 'wrong' })
    await sees(page.getByRole('alert'), 'The code is wrong')
    await expectFitsPhone(page)
    await submit(page, { 'One-time code': totp.generate({ timestamp: Date.now() + 30_000 }) })
    await sees(main, 'Recovery codes left: 10')

    await button(page, 'Turn off…').click()
    await submit(page, { 'Current password': PASSWORD, 'One-time code': recoveryCode })
    await button(page, 'Turn on…').waitFor()

    await page.goto(link)
    await sees(main, 'This link is no longer valid')
  })

  it('a key is shown once, works and is revoked, and an administrator asks why', async () => {
    const api = await openOrganizations()
    const page = await open(api, { colorScheme: 'dark', permissions: ['clipboard-read', 'clipboard-write'] })
    const main = page.getByRole('main')

    await visitAs(page, api, api.boss, '/account')
    await button(page, 'New key…').click()
    await page.getByRole('dialog').getByLabel('Name').fill('Robot')
    await field(page, 'Access').selectOption('listed')
    await field(page, 'Last day').fill(inDays(3))
    await submit(page, { 'Current password': 'not the one', Path: 'org..1' })
    await sees(page.getByRole('group', { name: 'Grant 1' }), 'Expected a path')
    await submit(page, { Path: 'org.1' })
    await sees(page.getByRole('alert'), 'The password is wrong')
    await submit(page, { 'Current password': USUAL_PASSWORD })
    await page.getByRole('button', { name: 'Copy:' }).click()
    await sees(page.getByRole('dialog'), 'Copied.')
    const token = await page.evaluate('navigator.clipboard.readText()')
    await button(page, 'Done').click()
    await closed(page)
    expect(await page.content()).not.toContain(token)
    await sees(table(page, 'API keys'), 'Robot org.1: read Active')
    await expectAccessible(page)

    const robot = clientOf(api.address, { authorization: `Bearer ${token}` })
    const askAsRobot = async () =>
      (await robot.raw('{ contact(handle: "ANNA") { email } }')).data?.contact.email
    expect(await askAsRobot()).toBe('anna@example.org')
    await button(page, 'Revoke').click()
    await sees(table(page, 'API keys'), 'Revoked')
    expect(await askAsRobot()).toBeFalsy()

    await page.goto(`/users/${api.member.id}`)
    await sees(main, 'Only administrators can see users')
    await visitAs(page, api, await addPerson(api, 'root', { roles: ['admin'] }), `/users/${api.member.id}`)
    await pick(page, 'Record', 'anna', /Anna Dvořáková/)
    await sees(main, 'No. member may not read Anna Dvořáková')
    await sees(table(page, 'Sources of grants'), 'org.1.registrar.*.contact: nothing Does not allow')
    await button(page, 'Edit…').click()
    await button(page, 'Add a grant').click()
    await api.db.grant.create({ data: { userId: api.member.id, path: 'mail', actions: ['read'] } })
    await submit(page, { Path: 'registry' })
    await sees(page.getByRole('dialog'), 'As they are now mail: read Someone else has changed these grants')
    await page.keyboard.press('Enter')
    await closed(page)
    await page.reload()
    await sees(main, 'Yes. member may read Anna Dvořáková')
    await sees(row(page, 'Sources of grants', 'Own grants'), 'registry: read Allows')
    await expectAccessible(page)
    await field(page, 'Action').selectOption('UPDATE')
    await submit(page, { 'Or a path': 'registry.zones' })
    await sees(main, 'No. member may not update registry.zones')
  })
})
