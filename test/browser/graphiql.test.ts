import { describe, expect, it } from 'vitest'
import { openApi } from '../support/api.ts'
import { hasBrowser, sees, signedInPage } from '../support/browser.ts'

describe.skipIf(!hasBrowser)('GraphiQL in a browser', () => {
  it('runs its first example and completes a field, under its content security policy', async () => {
    const api = await openApi()
    const [{ uuid }] = await api.receive({ var_symbol: 9 })
    await api.process()
    const page = await signedInPage(api, 'admin')

    const response = await page.goto('/graphql')
    expect(response.headers()['content-security-policy']).toContain("default-src 'none'")
    await sees(page.locator('.graphiql-query-editor'), 'query WaitingPayments')
    await page.getByRole('button', { name: 'Execute query' }).click()
    await sees(page.locator('.graphiql-response'), uuid)

    // Completion needs the schema, and a worker.
    await page.locator('.graphiql-query-editor').getByText('WaitingPayments').click()
    await page.keyboard.press('ControlOrMeta+A')
    await page.keyboard.type('{ webh')
    await page.keyboard.press('Control+Space')
    await sees(page.getByRole('listbox'), 'webhooks')
  })
})
