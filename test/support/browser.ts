import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { createUser } from '../../server/access/users.ts'

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync)

// CI installs a browser, and must not pass by skipping.
export const hasBrowser = Boolean(executablePath ?? process.env.REQUIRE_TEST_TOOLS)

/** A page of a real browser. Any script error or breach of the content security policy on it fails the test. */
export async function openPage(baseURL, options = {}) {
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking'],
  })
  const page = await browser.newPage({
    baseURL,
    locale: 'en-GB',
    viewport: { width: 1360, height: 800 },
    ...options,
  })
  page.setDefaultTimeout(15_000)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on(
    'console',
    (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()),
  )
  onTestFinished(async () => {
    await browser.close()
    expect(errors).toEqual([])
  })
  return page
}

export async function signedInPage(api, role, path = '/', options = {}) {
  const { email, password } = await createUser(api.call, { email: `${role}@example.org`, role })
  const page = await openPage(api.address, options)
  await page.goto(path)
  await page.locator('input[type=email]').fill(email)
  await page.locator('input[type=password]').fill(password)
  await page.keyboard.press('Enter')
  await page.getByRole('navigation').first().waitFor()
  return page
}

/** Waits until the element's text contains `text`, whatever spaces the locale uses. */
export const sees = (locator, text) =>
  expect.poll(async () => (await locator.allInnerTexts()).join(' ').replace(/\s+/g, ' ')).toContain(text)

export async function expectAccessible(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate('axe.run()')
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}
