import { describe, expect, it } from 'vitest'
import { expectAccessible, hasBrowser, openPage, sees, signedInPage } from '../support/browser.ts'
import { connectionLine, feedOf, openDirectory, serve } from '../support/directory.ts'
import { scratchFile } from '../support/files.ts'
import { addPerson } from '../support/organizations.ts'

describe.skipIf(!hasBrowser)('the directory in a browser', () => {
  it('a network is created, imported into, deleted, restored and merged', async () => {
    const api = await openDirectory({ lines: [connectionLine(64500, 10), connectionLine(64501, 11)] })
    const ada = await addPerson(api, 'ada', { roles: ['admin'] })
    const page = await openPage(api.address)
    const [main, dialog] = [page.getByRole('main'), page.getByRole('dialog')]
    const press = (name, within = main) => within.getByRole('button', { name, exact: true }).first().click()
    const follow = (name) => main.getByRole('link', { name, exact: true }).click()
    const field = (name) => page.getByLabel(name, { exact: true })
    const table = (name) => page.getByRole('table', { name, exact: true })
    const become = ({ token }) =>
      page.context().addCookies([{ name: 'regdesk_session', value: token, url: api.address }])
    const upload = (rows) => field('IX-F file').setInputFiles(scratchFile('ixf.json', feedOf(rows)))
    async function pick(name, text) {
      await field(name).pressSequentially(text)
      await page.getByRole('listbox').getByRole('option', { name: text }).click()
    }

    // An organisation's admin creates a network and connects it.
    await become(api.boss)
    await page.goto('/records/new/network')
    await field('ASN').fill('AS64502')
    await field('Name').fill('Lípa Net')
    await pick('Organisation', 'Akát Holding')
    await press('Create')
    await press('Edit')
    await press('Add: Connection')
    await pick('Exchange', 'Buk IX')
    await main.getByRole('textbox', { name: 'IPv4', exact: true }).fill('192.0.2.12')
    await field('Speed, Mbit/s').fill('1000')
    await press('Save')
    await sees(main, 'Saved.')
    expect(await main.innerText()).not.toContain('New connections')
    await follow('Connections')
    await sees(table('Connections'), 'Buk IX 192.0.2.12 1000')
    expect(await table('Connections').innerText()).not.toContain('64502')
    await follow('Open: Lípa Net, Buk IX')
    await sees(page.getByRole('heading', { level: 1 }), 'Lípa Net, Buk IX')
    await page.goto('/ixf/exchange/1')
    await sees(main, 'Imports are for those who run this exchange')

    // The exchange lets a member preview and import its feed.
    const engineer = await addPerson(api, 'engineer', { member: 2 })
    await become(api.operator)
    await page.goto('/organizations/2')
    await main.getByRole('button', { name: /^Permissions/ }).click()
    await pick('Add a single record', 'Buk IX')
    await field('Buk IX: Run').check()
    await press('Save', dialog)
    await sees(main, 'Adjusted (1)')
    await become(engineer)
    await page.goto('/records/exchange/1')
    await follow('IX-F imports')
    await upload([
      [64500, 10, 10, 10_000],
      [64501, 11],
      [64502, 12, null, 40_000],
      [64502, 13],
      [64999, 99],
    ])
    await press('Preview')
    await sees(main, 'To apply: 1. To propose: 2.')
    await sees(table('What an import would do'), '1,000 → to 10,000')
    await sees(main.getByRole('listitem'), 'AS64999')
    await expectAccessible(page)
    await press('Import')
    await sees(table('Changes'), 'Net 64500 AS64500 Change')

    // The network reviews what was proposed.
    await become(api.boss)
    await page.goto('/records/network/3')
    await follow('IX-F imports')
    await press('Dismiss', page.getByRole('row', { name: 'Addition' }))
    await sees(table('Dismissed'), '192.0.2.13')
    await expectAccessible(page)
    await press('Accept', table('Buk IX'))
    await sees(main, 'Nothing waits for review')
    expect(await api.ports()).toContainEqual([64502, 12, null, 40_000])

    // Staff read the post-mortem, and roll the import back.
    await become(ada)
    await page.goto('/ixf/network/1')
    await follow('Post-mortem')
    await sees(table('Post-mortem'), '1,000 → to 10,000')
    await follow('Import 1')
    await press('Roll back…')
    await press('Roll back', dialog)
    await sees(dialog, 'All its changes were undone')
    await press('Close', dialog)
    await sees(table('Changes'), 'Rolled back')
    expect(await main.getByRole('button', { name: 'Roll back…' }).count()).toBe(0)
    await page.goBack()
    await sees(table('Post-mortem'), 'Rolled back')
    expect(await api.ports()).toContainEqual([64500, 10, null, 1000])

    // A feed that drops most members waits.
    await page.goto('/ixf/exchange/1')
    await upload([[64500, 10]])
    await press('Import')
    await sees(main, 'Waits for confirmation')
    await press('Confirm the import')
    await sees(main, 'Applied')
    await follow('All imports')
    await sees(table('Imports'), 'Rolled back')

    await page.goto('/records/network/3')
    await press('Delete…')
    await sees(dialog, 'It can be restored')
    await press('Delete', dialog)
    await sees(main, 'This record has been deleted')
    await press('Restore')

    await follow('Akát Holding')
    await follow('Merge')
    await pick('Into this one', 'Buk Group')
    await sees(main, 'Networks (3)')
    await sees(main, 'members of Akát Holding gain the records and invoices of Buk Group')
    await expectAccessible(page)
    page.once('dialog', (question) => question.accept())
    await press('Merge')
    await sees(main, 'Akát Holding was merged into Buk Group')
    expect(await api.db.network.count({ where: { organizationId: 2 } })).toBe(3)
    await api.db.membership.deleteMany({ where: { userId: api.member.id } })
    await press('Undo…')
    await press('Undo', dialog)
    await sees(dialog, 'were left alone: Members (1)')
    expect(await api.db.network.count({ where: { organizationId: 1 } })).toBe(3)

    // A guest reads, and is offered nothing else.
    await page.context().clearCookies()
    await page.goto('/records/network/3')
    await sees(main, 'AS64502')
    expect(await main.getByRole('button').count()).toBe(0)
    expect(await main.getByRole('link', { name: 'IX-F imports' }).count()).toBe(0)
    await expectAccessible(page)
    await follow('Where can we meet?')
    await pick('The other network', 'Net 64500')
    await sees(main, 'Shared exchanges Buk IX Shared facilities They share none.')
  })

  it('a feed is previewed from its URL, and an import that fails says why', async () => {
    const config = { fetch: { allow: ['127.0.0.1'] } }
    const api = await openDirectory({ lines: [connectionLine(64500, 10)], config })
    let status = 200
    const ixfUrl = await serve((_, response) =>
      response.writeHead(status).end(feedOf([[64500, 10, null, 40_000]])),
    )
    await api.db.exchange.updateMany({ data: { ixfUrl } })
    const page = await signedInPage(api, 'admin', '/ixf/exchange/1')
    const main = page.getByRole('main')

    await main.getByRole('button', { name: 'Preview' }).click()
    await sees(main, '1,000 → to 40,000')
    status = 500
    await main.getByRole('button', { name: 'Import', exact: true }).click()
    await sees(main.getByRole('alert'), 'HTTP 500')
    await page.reload()
    await sees(main, 'Import 1 Failed')
    expect(await api.ports()).toEqual([[64500, 10, null, 1000]])
  })
})
