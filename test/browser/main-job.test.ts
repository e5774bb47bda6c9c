import { describe, expect, it, onTestFinished } from 'vitest'
import { startWorker } from '../../server/schedules/worker.ts'
import { openApi } from '../support/api.ts'
import { expectAccessible, hasBrowser, openPage, sees, signedInPage } from '../support/browser.ts'
import { scratchFile } from '../support/files.ts'
import { transproc } from '../support/samples.ts'

describe.skipIf(!hasBrowser)('in a browser', () => {
  it('a statement becomes invoices and credit', async () => {
    const api = await openApi()
    const page = await signedInPage(api, 'accountant', '/payments')
    const main = page.getByRole('main')
    await sees(main, 'No payments yet')

    await page.getByRole('link', { name: 'Upload a statement' }).click()
    const statement = transproc([
      { name: 'Akát' },
      { name: '<b>Stranger</b>', var_symbol: 77, price: '2420.00' },
    ])
    await page.locator('input[type=file]').setInputFiles(scratchFile('march.xml', statement))
    await page.getByRole('button', { name: /^Import/ }).click()
    await sees(main, '2 imported, 0 duplicates')
    await expectAccessible(page)

    await page.getByRole('link', { name: 'See the payments' }).click()
    await sees(page.getByRole('row', { name: /Akát/ }), 'Imported')
    await page.getByRole('button', { name: 'Process now' }).click()
    await sees(page.getByRole('row', { name: /Akát/ }), 'Processed')
    await expectAccessible(page)

    await page.getByLabel('State').selectOption('Deferred')
    await sees(main, '1 in total')
    expect(page.url()).toContain('state=DEFERRED')
    await page.getByRole('link', { name: '<b>Stranger</b>' }).click()
    await sees(main, 'Why it waits: No registrar has the variable symbol 77')

    const registrar = page.getByRole('combobox', { name: 'Registrar', exact: true })
    await registrar.fill('nobody')
    await page.getByLabel('Tax date').fill('2026-03-05')
    await page.getByRole('button', { name: 'Assign', exact: true }).click()
    await sees(page.getByRole('alert'), 'There is no registrar nobody')
    await expectAccessible(page)
    await registrar.clear()
    await registrar.pressSequentially('briza')
    await page.getByRole('option', { name: /Bříza/ }).click()
    await page.getByRole('button', { name: 'Assign', exact: true }).click()

    await page.getByRole('link', { name: 'A2026-1-000002' }).click()
    await sees(main, 'Tax date 5 Mar 2026')
    await sees(main, 'VAT CZK 420.00')
    await page.getByRole('link', { name: 'Bříza a.s.' }).click()
    await sees(page.getByRole('table', { name: 'Credit' }), 'example CZK 2,000.00')
    await expectAccessible(page)
  })

  it('states change by the schedule, with nothing pressed', async () => {
    const api = await openApi()
    await api.receive({ name: 'Akát' })
    const page = await signedInPage(api, 'viewer', '/payments')
    await sees(page.getByRole('row'), 'Imported')
    expect(await page.getByRole('button', { name: 'Process now' }).count()).toBe(0)
    await api.db.schedule.updateMany({ data: { nextRunAt: new Date() } })
    onTestFinished(await startWorker(api.database, api.executor))
    await sees(page.getByRole('row'), 'Processed')
  })

  it('a schedule is created, run, edited and paused', async () => {
    const api = await openApi()
    onTestFinished(await startWorker(api.database, api.executor))
    const page = await signedInPage(api, 'accountant', '/schedules/new')
    const main = page.getByRole('main')
    await page.getByLabel('Name').fill('Retry deferred')
    await page.getByLabel('Cron').fill('mornings')
    await page.getByRole('button', { name: 'Create' }).click()
    await sees(page.getByRole('alert'), 'Expected a cron expression')
    await page.getByLabel('Cron').fill('0 6 1 1 *')
    await page.getByRole('button', { name: 'Create' }).click()

    await page.getByRole('button', { name: 'Run now' }).click()
    await sees(main, 'Succeeded processed: 0, deferred: 0')
    await page.getByLabel('Name').fill('Yearly')
    await page.getByRole('button', { name: 'Save' }).click()
    await sees(page.getByRole('heading', { level: 1 }), 'Yearly')
    await page.getByRole('button', { name: 'Pause' }).click()
    await sees(main, 'Paused')
    await expectAccessible(page)
  })

  it('the app speaks Czech, in the dark too, and asks again for a lapsed session', async () => {
    const api = await openApi()
    await api.receive({ var_symbol: 77 })
    await api.process()
    const page = await signedInPage(api, 'admin', '/payments', { locale: 'cs-CZ', colorScheme: 'dark' })
    await sees(
      page.getByRole('row'),
      '2. 3. 2026 Název neuveden 1 210,00 Kč 77 Odložená Tento variabilní symbol nemá žádný registrátor',
    )
    await expectAccessible(page)
    await api.db.session.deleteMany()
    await sees(page.getByRole('button'), 'Přihlásit se')
  })

  it('a wrong password is refused', async () => {
    const page = await openPage((await openApi()).address)
    await page.goto('/registrars/REG-A.example')
    await page.getByLabel('E-mail').fill('nobody@example.org')
    await page.getByLabel('Password').fill('guess')
    await page.keyboard.press('Enter')
    await sees(page.getByRole('alert'), 'Wrong e-mail address or password')
    await expectAccessible(page)
  })
})
