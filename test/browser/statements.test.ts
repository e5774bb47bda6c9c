import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { openApi } from '../support/api.ts'
import { expectAccessible, hasBrowser, sees, signedInPage } from '../support/browser.ts'
import { scratchFile } from '../support/files.ts'
import { transproc } from '../support/samples.ts'

const cardOf = (page, name) => page.locator('section', { has: page.getByRole('heading', { name }) })

describe.skipIf(!hasBrowser)('statements in a browser', () => {
  it('several are previewed, imported, listed and downloaded', async () => {
    const api = await openApi()
    await api.receive({ ident: 'old' })
    const page = await signedInPage(api, 'accountant', '/statements')
    const good = transproc([{ ident: 'old' }, { date: '2026-03-09', price: '-5' }])
    const files = {
      'good.xml': good,
      'short.xml': transproc([{}], { old_balance: 1, balance: 2 }),
      'error.html': '<html>',
    }
    await page
      .locator('input[type=file]')
      .setInputFiles(Object.entries(files).map(([name, content]) => scratchFile(name, content)))

    await sees(cardOf(page, 'good.xml'), 'Read as transproc-xml: 1 new, 1 already stored')
    await sees(cardOf(page, 'good.xml'), '9 Mar 2026 2 CZK 1,210.00 CZK 5.00')
    await sees(cardOf(page, 'error.html'), 'This is a web page')
    await sees(page.getByRole('button'), 'Import 1 file')
    await expectAccessible(page)
    expect(await api.db.payment.count()).toBe(1)

    await page.getByLabel('Import even though').check()
    await page.getByRole('button', { name: 'Import 2 files' }).click()
    await sees(page.getByRole('row', { name: /short\.xml/ }), 'does not balance')
    expect(await api.db.payment.count()).toBe(3)
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'good.xml' }).click(),
    ])
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
      'good.xml',
      good,
    ])
  })

  it("an unknown bank's columns are mapped once, for an account added in the app", async () => {
    const api = await openApi()
    const page = await signedInPage(api, 'accountant', '/statements')
    await page.getByRole('link', { name: 'Bank accounts' }).click()
    await page.getByRole('link', { name: 'New' }).click()
    await page.getByLabel('Name').fill('Euro')
    await page.getByLabel('Number').fill('DE00 9999 9999 0000 0001 23')
    await page.getByLabel('Currency').selectOption('EUR')
    await page.getByRole('button', { name: 'Create' }).click()
    await sees(page.getByRole('heading', { level: 1 }), 'Euro')

    await page.getByRole('link', { name: 'Statements' }).click()
    await page
      .locator('input[type=file]')
      .setInputFiles(scratchFile('odd.csv', 'Quando;Quanto;Chi\n01/02/2026;12,50;Ana\n'))
    await page.getByRole('button', { name: 'Map the columns' }).click()
    await sees(page.getByRole('dialog'), '01/02/2026 12,50 Ana')
    await page.getByLabel('Profile name').fill('Odd bank')
    await page.getByRole('button', { name: 'Save the profile' }).click()
    await sees(page.getByRole('dialog').getByRole('alert'), 'A date is needed')
    for (const [column, role] of ['Booking date', 'Amount', 'Counterparty'].entries())
      await page.getByLabel(`Column ${column + 1}`).selectOption(role)
    await page.getByLabel('Dates').selectOption('Day first')
    await expectAccessible(page)
    await page.getByRole('button', { name: 'Save the profile' }).click()
    await page.getByLabel('Account', { exact: true }).selectOption({ index: 1 })
    await page.getByRole('button', { name: 'Import 1 file' }).click()
    await sees(page.getByRole('main'), '1 imported')
    expect(await api.payments()).toMatchObject([
      { date: new Date('2026-02-01'), amount: 1250n, currency: 'EUR', counterpartyName: 'Ana' },
    ])

    await page.getByRole('link', { name: 'CSV profiles' }).click()
    await page.getByRole('button', { name: 'Edit' }).click()
    await page.getByLabel('Column 3').selectOption('Message')
    await page.getByRole('button', { name: 'Save the profile' }).click()
    await sees(page.getByRole('row', { name: /Odd bank/ }), 'Booking date, Amount, Message')
    page.once('dialog', (dialog) => dialog.accept())
    await page.getByRole('button', { name: 'Delete' }).click()
    await expect.poll(() => api.db.csvProfile.count()).toBe(0)
  })
})
