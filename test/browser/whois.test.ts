import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { openApi } from '../support/api.ts'
import { expectAccessible, hasBrowser, openPage, sees, signedInPage } from '../support/browser.ts'
import { scratchFile } from '../support/files.ts'

const DEMO = ['setup', 'registry']
  .flatMap((name) => readFileSync(`examples/demo/${name}.jsonl`, 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line))

const openRegistry = (options = {}) => openApi({ setup: DEMO, ...options })

const fact = (page, label) => page.locator(`dt:text-is("${label}") + dd`)
const link = (page, name) => page.getByRole('link', { name, exact: true })

async function search(page, query) {
  await page.getByRole('searchbox').fill(query)
  await page.keyboard.press('Enter')
}

/** Goes there as a link would, which is quicker than loading the app again. */
const follow = (page, href) =>
  page.getByRole('banner').evaluate((header, href) => {
    const anchor = header.appendChild(Object.assign(document.createElement('a'), { href }))
    anchor.click()
    anchor.remove()
  }, href)

/** Each page, with something that it says in English and in Czech. */
const PAGES = [
  ['', 'Who holds a domain?', 'Komu patří doména?'],
  ['?q=kometa', 'Name server set KOMETA', 'Sada jmenných serverů KOMETA'],
  ['?q=no+good!', 'up to 63 letters', 'nejvýše 63 písmen'],
  ['?q=anna.invalid', 'Our zones .example .test', 'Naše zóny .example .test'],
  ['?q=shop.anna.example', 'Look up anna.example', 'Vyhledat anna.example'],
  ['?q=free.example', 'Choose a registrar', 'Vybrat registrátora'],
  ['/domain/pekárna.example', '257 (key-signing key)', '257 (klíč podepisující klíče)'],
  ['/contact/anna', 'Date of birth 17 May 1984', 'Datum narození 17. 5. 1984'],
  ['/nsset/kometa', 'In use by another record', 'Používá jej jiný záznam'],
  ['/keyset/key-kometa', 'Algorithm 13 (ECDSA P-256', 'Algoritmus 13 (ECDSA P-256'],
  ['/registrar/reg-borovice', '602 00 Brno Czechia', '602 00 Brno Česko'],
  ['/registrars', 'Not certified', 'Bez certifikace'],
]

describe.skipIf(!hasBrowser)('the public whois in a browser', () => {
  it('every page is accessible and fits a phone and a desktop, in both languages', async () => {
    const page = await openPage((await openRegistry()).address)
    await page.goto('/whois')
    for (const language of [0, 1]) {
      for (const [path, ...texts] of PAGES) {
        await follow(page, `/whois${path}`)
        await sees(page.getByRole('main'), texts[language])
        for (const width of [375, 1360]) {
          await page.setViewportSize({ width, height: 800 })
          expect(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(width)
          await expectAccessible(page)
        }
      }
      if (language === 0) await Promise.all([page.waitForEvent('load'), page.getByText('Česky').click()])
      await page.emulateMedia({ colorScheme: 'dark' })
    }
  }, 120_000)

  it('a visitor searches, follows links and goes back', async () => {
    const api = await openRegistry()
    const markup = '<img src=x><b>Eva</b>'
    await api.load([
      { kind: 'contact', handle: 'E/V?A#1%.X', name: markup },
      { kind: 'domain', name: 'eva.example', registrant: 'E/V?A#1%.X', registered: '2020-03-01T00:00:00Z' },
      { kind: 'domain', name: 'bare.example' },
    ])
    const page = await openPage(api.address, { timezoneId: 'America/Los_Angeles' })
    const main = page.getByRole('main')
    await page.goto('/')
    await link(page, 'Look up a domain without signing in').click()

    await search(page, 'https://www.Pekárna.example/menu')
    await sees(main, 'pekárna.example In ASCII: xn--pekrna-rta.example')
    await sees(main, 'ns1.kometa.example 192.0.2.1 2001:db8::1')
    expect(await link(page, 'What is DNSSEC?').count()).toBe(0)
    await page.goBack()
    await sees(main, 'Who holds a domain?')

    await search(page, 'shop.anna.example')
    await link(page, 'Look up anna.example').click()
    await sees(main, 'Digest type 2 (SHA-256) Digest AF2BDBE1')
    await sees(fact(page, 'Expires'), '31 Jan 2035')
    await link(page, 'NSS:ANNA:1').click()
    await sees(page.locator('h1'), 'NSS:ANNA:1')
    await link(page, 'ANNA').click()
    await sees(main, 'Contact ANNA Postal address verified Identity verified')
    await link(page, 'Borovice Domény s.r.o.').click()
    await sees(fact(page, 'Groups'), 'Retail')

    await search(page, 'eva.example')
    await sees(fact(page, 'Registered'), '1 Mar 2020')
    await sees(fact(page, 'Holder'), markup)
    await link(page, 'E/V?A#1%.X').click()
    await sees(fact(page, 'Name'), markup)
    await page.reload()
    await sees(fact(page, 'Name'), markup)

    await search(page, 'bare.example')
    await sees(main, 'Registrar Unknown Registered Unknown Expires Unknown')
    await sees(fact(page, 'Holder'), 'Unknown')

    await page.goto('/whois/contact/no.body')
    await sees(main, 'We found nothing under “no.body”')
    await page.goto('/whois/keyset/kometa')
    await sees(main, 'records of another type under this name: Contact KOMETA')
    await page.goto('/whois/domain/free.example')
    await link(page, 'Choose a registrar').click()

    const rows = main.getByRole('listitem')
    await rows.first().getByRole('img', { name: '5 of 5 stars' }).waitFor()
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('Evaluation').click()])
    expect(readFileSync(await file.path(), 'latin1')).toMatch(/^%PDF/)
    await page.getByLabel('Group').selectOption('Wholesale')
    await page.waitForURL('**/registrars?group=wholesale')
    await expect.poll(() => rows.count()).toBe(3)
    await sees(rows.first(), 'Kometa Hosting a.s. kometa.example')
  })

  it('staff see, marked, what is hidden from guests', async () => {
    const page = await signedInPage(await openRegistry(), 'admin')
    const main = page.getByRole('main')
    await page.getByRole('button', { name: 'More' }).click()
    await link(page, 'Whois').click()
    await search(page, 'anna')
    await sees(main, 'Name Anna Ukázková Organisation Not given')
    await sees(fact(page, 'E-mail'), 'anna@example.org Hidden from the public')
    await expectAccessible(page)
    await search(page, 'unused')
    await sees(fact(page, 'Name'), 'Cyril Nepoužitý Hidden from the public')
    await search(page, 'forgotten.example')
    await sees(main, 'Hidden from the public: this domain is about to be deleted')
    await sees(fact(page, 'Holder'), 'Anna Ukázková')

    await page.context().clearCookies()
    await search(page, 'anna')
    await sees(main, 'Phone Hidden Fax Hidden E-mail Hidden')
    await search(page, 'unused')
    await sees(main, 'only its handle and registrar are published')
    expect(await page.locator('dd').allInnerTexts()).toEqual(['Ledňáček Net s.r.o.'])
    await search(page, 'forgotten.example')
    await sees(main, 'its details are no longer published')
    expect(await page.locator('dd').allInnerTexts()).toEqual(['About to be deleted'])
  })

  it('a page costs one lookup, and one too many is explained', async () => {
    const page = await openPage((await openRegistry({ rateLimit: 4 })).address)
    const main = page.getByRole('main')
    await page.goto('/whois?q=kometa')
    await link(page, 'KOMETA').first().click()
    await link(page, 'Kometa Hosting a.s.').click()
    await link(page, 'All registrars').click()
    await link(page, 'Borovice Domény s.r.o.').click()
    await sees(main, 'Too many lookups')
    await sees(main, 'Wait a minute')
    await expectAccessible(page)
  })

  it('the config brands the pages', async () => {
    const branding = {
      name: { en: 'Island NIC', cs: 'Ostrovní NIC' },
      logo: scratchFile('logo.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>'),
      colors: {
        light: { accent: '#8a1c5c', page: '#fdf6ec' },
        dark: { accent: '#ffb3de', surface: '#2a1622' },
      },
      headerLinks: [{ label: 'News', url: 'https://nic.example/news' }],
      footerLinks: [{ label: 'Write to us', url: 'mailto:help@nic.example' }],
      texts: {
        en: { 'page.free': '<{name}> can be yours', 'page.fre': 'A slip', 'whois.terms': 'Be kind.' },
        cs: { 'page.free': '{name} může být vaše' },
      },
    }
    const api = await openRegistry({
      config: { branding, whois: { dnssecHelpUrl: 'https://nic.example/dnssec' } },
    })
    const page = await openPage(api.address)
    const warnings = []
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
    const buttonColor = () =>
      page
        .getByRole('button', { name: 'Search' })
        .evaluate((button) => getComputedStyle(button).backgroundColor)

    await page.goto('/whois?q=free.example')
    await expect.poll(() => page.title()).toBe('<free.example> can be yours · Island NIC')
    expect(warnings).toEqual([expect.stringContaining('page.fre,')])
    await expect
      .poll(() =>
        link(page, 'Island NIC')
          .locator('img')
          .evaluate((logo) => logo.naturalWidth),
      )
      .toBe(40)
    expect(await link(page, 'News').getAttribute('href')).toBe('https://nic.example/news')
    await sees(page.getByRole('contentinfo'), 'Write to us Be kind.')
    expect(await buttonColor()).toBe('rgb(138, 28, 92)')

    await page.goto('/whois/contact/unused')
    await sees(page.getByRole('main'), 'No domain or other record uses this contact')
    await expectAccessible(page)
    await page.emulateMedia({ colorScheme: 'dark' })
    await expect.poll(buttonColor).toBe('rgb(255, 179, 222)')
    await expectAccessible(page)

    await search(page, 'anna.example')
    expect(await link(page, 'What is DNSSEC?').getAttribute('href')).toBe('https://nic.example/dnssec')
    await search(page, 'free.example')
    await page.getByText('Česky').click()
    await expect.poll(() => page.title().catch(() => '')).toBe('free.example může být vaše · Ostrovní NIC')
  })
})
