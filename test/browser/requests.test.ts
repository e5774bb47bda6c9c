import { describe, expect, it } from 'vitest'
import { expectAccessible, hasBrowser, openPage, sees, signedInPage } from '../support/browser.ts'
import { openMailbox } from '../support/mail.ts'
import { contactLine, domainLine, errorsOf, openRegistry } from '../support/registry.ts'
import { accept, byLetter, passwordIn, submit } from '../support/requests.ts'

const PHONE = { viewport: { width: 375, height: 700 } }
const REPLY = 'reply@example.net'

const link = (page, name) => page.getByRole('link', { name, exact: true })
const button = (page, name) => page.getByRole('button', { name, exact: true })
const choose = (page, name) => page.getByRole('radio', { name: new RegExp(`^${name}`) }).check()
const send = (page) => page.locator('main form button').click()
const offers = (page) => page.locator('main a[href^="/whois/requests/"]').allInnerTexts()

/** Goes there as a link would, which is quicker than loading the app again. */
async function follow(page, href) {
  await page.getByRole('banner').evaluate((header, href) => {
    const anchor = header.appendChild(Object.assign(document.createElement('a'), { href }))
    anchor.click()
    anchor.remove()
  }, href)
  await page.waitForURL((url) => url.href === new URL(href, url).href)
}

async function expectFitsPhone(page) {
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width)
  await expectAccessible(page)
}

/** The control is marked, and is described by the refusal. */
async function expectRefusal(page, control, text) {
  await sees(page.locator(`[id="${await control.getAttribute('aria-describedby')}"]`), text)
  expect(await control.getAttribute('aria-invalid')).toBe('true')
}

describe.skipIf(!hasBrowser)('public requests in a browser', () => {
  it('each form goes through each confirmation that it allows', async () => {
    const api = await openRegistry({
      lines: [domainLine('locked.example', { states: ['serverTransferProhibited'] })],
      config: {
        requests: { signedEmailTo: 'signed@nic.example', letterTo: ['NIC', 'Dlouhá 1'] },
        branding: {
          footerLinks: [{ label: 'Status', url: '/healthz' }],
          texts: { en: { 'page.request.keepLink': 'Bookmark this' } },
        },
      },
    })
    const arrived = await openMailbox(api)
    const page = await openPage(api.address, { ...PHONE, permissions: ['clipboard-read', 'clipboard-write'] })
    const main = page.getByRole('main')
    const NEXT_STEPS = {
      'E-mail address in the registry': 'Check your mailbox',
      'Signed e-mail': 'Address Copy signed@nic.example',
      'Notarised letter': 'Post it to Copy NIC Dlouhá 1',
    }
    const [ALL, BY_STAFF] = [Object.keys(NEXT_STEPS), Object.keys(NEXT_STEPS).slice(1)]
    await page.goto('/whois')

    for (const [record, form, methods, details] of [
      ['nsset/NS-A', 'Send the transfer password', ALL, 'transfer password Name server set NS-A'],
      ['contact/ANNA', 'Send my personal data', ALL, 'personal data Contact ANNA'],
      ['keyset/KEY-A', 'Lock a record', BY_STAFF, 'Lock against transfer Key set KEY-A'],
      ['domain/locked.example', 'Unlock a record', BY_STAFF, 'against transfer Domain locked.example'],
    ]) {
      for (const method of methods) {
        await follow(page, `/whois/${record}`)
        await link(page, form).click()
        await choose(page, 'Signed e-mail')
        expect(await page.getByRole('radiogroup', { name: 'Confirmation' }).getByRole('radio').count()).toBe(
          methods.length,
        )
        await page.getByLabel('E-mail for the answer').fill(REPLY)
        await choose(page, method)
        await send(page)
        await sees(main, `${details} Confirmation ${method}`)
        await sees(main, NEXT_STEPS[method])
        expect((await main.innerText()).includes('@')).toBe(BY_STAFF.includes(method))
        if (record.startsWith('nsset')) await expectFitsPhone(page)
      }
    }
    expect(await arrived()).toMatchObject([
      { envelope: 'anna@example.org', text: expect.stringContaining('Anna Dvořáková') },
      { envelope: 'tech@example.org', text: expect.stringContaining('The password is') },
    ])

    const { id, url, signedEmail } = await submit(api.guest, {
      handle: 'žluťoučký.example',
      confirmationMethod: 'SIGNED_EMAIL',
      replyEmail: 'a+b&c@example.net',
    })
    await follow(page, url)
    await sees(main, 'Bookmark this It is the only way back')
    await button(page, 'Copy: Text').click()
    await sees(main, 'Text Copied')
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(signedEmail.text)
    const mailto = new URL(await link(page, 'Open in your e-mail program').getAttribute('href'))
    expect([mailto.pathname, ...mailto.searchParams.values()]).toEqual([
      signedEmail.to,
      signedEmail.subject,
      signedEmail.text.replaceAll('\n', '\r\n'),
    ])

    const [outside] = await Promise.all([
      page.waitForRequest('**/healthz'),
      page.waitForEvent('load'),
      link(page, 'Status').click(),
    ])
    expect(await outside.headerValue('referer')).toBe(`${api.address}/`)

    await api.db.publicRequest.update({ where: { id }, data: { expiresAt: new Date() } })
    await page.goto(url)
    await sees(main, 'This link is no longer valid')
    await link(page, 'Make a new request').click()
    await sees(main, 'Ask your registrar first')
    await expectFitsPhone(page)
    await follow(page, '/whois/request/unknown')
    await sees(main, 'This link is no longer valid')
    await expectFitsPhone(page)
  }, 90_000)

  it('a refusal stands beside its field, in Czech on a phone', async () => {
    const api = await openRegistry({
      rateLimit: 60,
      lines: [
        contactLine('MUTE', { email: null }),
        domainLine('locked.example', { states: ['serverTransferProhibited'] }),
        domainLine('seized.example', { states: ['serverBlocked'] }),
      ],
    })
    const page = await openPage(api.address, { ...PHONE, locale: 'cs-CZ', colorScheme: 'dark' })
    const main = page.getByRole('main')
    const name = main.getByLabel('Doménové jméno')
    const open = async (form) => {
      await link(page, 'Žádosti').click()
      await link(page, form).click()
    }
    const expectRefused = async (handle, text, control = name) => {
      await name.fill(handle)
      await send(page)
      await expectRefusal(page, control, text)
      expect(await name.inputValue()).toBe(handle)
    }
    await page.goto('/whois')

    await open('Zablokovat záznam')
    await expectRefused('locked.example', 'už takto chráněn je')
    await expectRefused('seized.example', 'blokován rozhodnutím registru')

    await open('Odblokovat záznam')
    await expectRefused('a.example', 'Registr tento záznam nezablokoval')
    await choose(page, 'Odblokování všech změn')
    await expectRefused('locked.example', 'jiný druh', page.getByRole('radiogroup', { name: 'Druh blokace' }))
    await expectFitsPhone(page)

    await open('Zaslat mé osobní údaje')
    await main.getByLabel('Identifikátor kontaktu').fill('mute')
    await send(page)
    await expectRefusal(page, page.getByRole('radiogroup'), 'Zvolte podepsaný e-mail nebo dopis')

    await open('Zaslat heslo pro změnu registrátora')
    await expectRefused('', 'To není doménové jméno')
    await expectRefused('a.invalid', 'nepatří do žádné z našich zón')
    await expectRefused('shop.a.example', 'To je subdoména')
    await expectRefused('free.example', 'nevedeme')
    await expectRefused('locked.example', 'heslo nemůžeme poslat')
    for (let count = 0; count < 5; count++) await submit(api.guest)
    await expectRefused('a.example', 'dnes přišlo příliš mnoho žádostí')
    await choose(page, 'Úředně ověřený dopis')
    const reply = page.getByLabel('E-mail pro odpověď')
    await expectRefused('žluťoučký.example', 'jednu úplnou e-mailovou adresu', reply)
    await expectFitsPhone(page)

    await reply.fill(REPLY)
    await page.context().setOffline(true)
    await send(page)
    await sees(main, 'Žádost se nepodařilo odeslat')
    await page.context().setOffline(false)
    await send(page)
    await sees(main, 'Doména žluťoučký.example V zápisu ASCII: xn--luouk-uva4it5a4g.example')
    await expectFitsPhone(page)
    expect(await link(page, 'Stáhnout dopis (PDF)').getAttribute('href')).toContain('language=cs')
    expect(await api.db.publicRequest.findFirst({ where: { replyEmail: REPLY } })).toMatchObject({
      language: 'cs',
    })

    await open('Zablokovat záznam')
    await name.fill('a.example')
    for (const handle of ['ANNA', 'ADMIN', 'TECH'])
      for (let count = 0; count < 5; count++)
        await byLetter(api.guest, 'BLOCK_TRANSFER', { objectType: 'CONTACT', handle })
    await send(page)
    await sees(page.getByRole('alert'), 'Zkuste to znovu za hodinu')
    await Promise.allSettled(Array.from({ length: 60 }, () => api.rateLimit('127.0.0.1')))
    await send(page)
    await sees(page.getByRole('alert'), 'Počkejte minutu')
  }, 60_000)

  it('staff accept a lock, which stops a transfer until they accept the unlock', async () => {
    const api = await openRegistry()
    const [arrived, support] = [await openMailbox(api), await api.as('support')]
    await submit(api.guest)
    const password = passwordIn((await arrived())[0])
    const transfer = () =>
      errorsOf(support, 'transferDomain', { name: 'a.example', registrar: 'REG-B', password })
    const page = await signedInPage(api, 'admin', '/requests')
    const main = page.getByRole('main')
    await sees(main, 'No open request matches')

    await follow(page, '/whois/domain/a.example')
    await link(page, 'Lock a record').click()
    await choose(page, 'Lock against all changes')
    await choose(page, 'Notarised letter')
    await page.getByLabel('E-mail for the answer').fill(REPLY)
    await send(page)
    const [letter] = await Promise.all([page.waitForEvent('download'), page.getByText('(PDF)').click()])
    expect([letter.suggestedFilename(), await letter.failure()]).toEqual(['request-2.pdf', null])
    const response = page.url()

    await follow(page, '/requests')
    await link(page, 'Lock all changes').click()
    await sees(main, `Reply address ${REPLY}`)
    await sees(main, 'Holder ANNA Anna Dvořáková Dlouhá 1')
    await sees(page.getByRole('table', { name: 'Other requests' }), 'Transfer password a.example')
    await expectAccessible(page)
    await button(page, 'Accept').click()
    await sees(main, 'Lock all changes Accepted')
    await sees(page.getByRole('table', { name: 'Mail' }), REPLY)
    expect(await transfer()).toEqual(['PROHIBITED'])

    await follow(page, response)
    await sees(main, 'Accepted We have carried the request out')
    await link(page, 'a.example').click()
    await expect.poll(() => offers(page)).toEqual(['Unlock a record'])
    await link(page, 'Unlock a record').click()
    await send(page)
    await sees(main, 'Request 3 Lift the lock against all changes Waiting')
    await follow(page, '/requests')
    await link(page, 'Unlock all changes').click()
    await button(page, 'Accept').click()
    await sees(main, 'Unlock all changes Accepted')
    expect(await transfer()).toEqual([])
  }, 60_000)

  it('staff filter, reject, come second and mend failed mail, and viewers only look', async () => {
    const api = await openRegistry()
    const unknown = [REPLY]
    const [arrived, support] = [await openMailbox(api, { unknown }), await api.as('support')]
    const lock = await byLetter(api.guest, 'BLOCK_TRANSFER', { replyEmail: null })
    const twin = await byLetter(api.guest, 'BLOCK_TRANSFER', { replyEmail: null })
    const password = await byLetter(api.guest, 'SEND_PASSWORD', { objectType: 'CONTACT', handle: 'ANNA' })
    const open = await byLetter(api.guest, 'BLOCK_CHANGES', { handle: 'žluťoučký.example' })
    const page = await signedInPage(api, 'support', `/requests/${lock.id}`)
    const main = page.getByRole('main')
    const rows = main.locator('tbody tr')

    await page.getByLabel('Reason').fill('Not signed')
    // The page asks again now and then, and would take the button away.
    const reject = await button(page, 'Reject').elementHandle()
    await accept(support, lock)
    await reject.evaluate((element) => element.click())
    await sees(main, 'Someone else resolved this request first')
    await sees(main, 'Lock transfer Accepted')

    await link(page, 'Lock transfer').click()
    await sees(main, 'It cannot be accepted now. It is locked already.')
    expect(await button(page, 'Accept').isDisabled()).toBe(true)
    await button(page, 'Reject').click()
    await expectRefusal(page, page.getByLabel('Reason'), 'Required')
    const reason = '=1+1 <img src=x><b>bold</b>\nBcc: {id} $& x@example.net'
    await page.getByLabel('Reason').fill(reason)
    await button(page, 'Reject').click()
    await expect.poll(() => main.locator('dd').allInnerTexts()).toContain(reason)
    expect(await page.getByRole('alert').count()).toBe(0)
    await follow(page, twin.url)
    await expect.poll(() => page.getByRole('alert').innerText()).toContain(`Reason: ${reason}`)

    await follow(page, '/requests')
    await expect.poll(() => rows.count()).toBe(2)
    await page.getByLabel('State').selectOption('Any')
    await expect.poll(() => rows.count()).toBe(4)
    await expectAccessible(page)
    await page.getByLabel('Search').fill('a.example')
    await expect.poll(() => rows.count()).toBe(2)
    await link(page, 'Clear filters').click()
    await page.waitForURL('**/requests')
    await page.getByLabel('Type of record').selectOption('Contact')
    await page.waitForURL('**/requests?objectType=CONTACT')
    await link(page, 'Transfer password').click()
    await button(page, 'Accept').click()
    await button(page, 'Send the answer again').click()
    await sees(main, 'The answer is on its way again')
    await arrived()

    await page.getByRole('button', { name: 'More' }).click()
    await link(page, 'Mail').click()
    await page.getByLabel('State').selectOption('Failed')
    await expect.poll(() => rows.count()).toBe(2)
    await rows.first().locator('summary').click()
    await sees(rows.first(), 'The password is: [••••••••]')
    await sees(rows.first(), `No such user ${password.id} 1 Failed`)
    await expectAccessible(page)
    unknown.pop()
    await button(rows.first(), 'Send again').click()
    await expect.poll(() => rows.count()).toBe(1)
    expect(await arrived()).toMatchObject([{ envelope: REPLY, text: expect.stringMatching(/is: \w{20}/) }])

    const viewer = await signedInPage(api, 'viewer', `/requests/${open.id}`)
    const seen = viewer.getByRole('main')
    await sees(seen, 'Lock all changes Open')
    expect(await seen.getByRole('button').count()).toBe(0)
    await follow(viewer, `/requests/${password.id}`)
    await sees(seen, 'Failed')
    expect(await seen.getByRole('button').count()).toBe(0)
  }, 60_000)
})
