import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { hasBrowser, signedInPage } from '../support/browser.ts'
import { transproc } from '../support/samples.ts'
import { openScripts } from '../support/scripts.ts'

const PROGRAM = `
  import { createClient, graphql } from 'regdesk/client'

  window.integrate = async (statement) => {
    const client = createClient({ url: location.origin })
    const seen = []
    await client.request(
      graphql('mutation ($file: Upload!) { importStatement(input: { file: $file }) { errors { code } } }'),
      { file: new File([statement], 'statement.xml') },
    )
    const payments = graphql(\`query ($after: String) {
      payments(first: 1, after: $after) { nodes { bankReference } pageInfo { hasNextPage endCursor } }
    }\`)
    for await (const payment of client.paginate(payments, (data) => data.payments)) seen.push(payment.bankReference)

    const { runScript } = await client.request(graphql('mutation { runScript(input: { script: "a.greet" }) { run { id } } }'))
    const updates = graphql('subscription ($id: ID!) { scriptRunUpdates(id: $id) { lines { message } } }')
    for await (const { scriptRunUpdates } of client.subscribe(updates, runScript.run))
      seen.push(...scriptRunUpdates.lines.map(({ message }) => message))

    await createClient({ url: location.origin, key: 'wrong' }).request(payments).catch(({ code }) => seen.push(code))
    return seen
  }`

describe.skipIf(!hasBrowser)('the client in a browser', () => {
  it('uploads, pages and subscribes as whoever is signed in', async () => {
    const api = await openScripts({
      'a.ts': "export const greet = defineScript({ run: ({ log }) => log.info('Hello') })",
    })
    const page = await signedInPage(api, 'admin')
    const { outputFiles } = await build({
      stdin: { contents: PROGRAM, resolveDir: '.' },
      bundle: true,
      write: false,
      tsconfigRaw: {},
    })
    await page.evaluate(outputFiles[0].text)

    const statement = transproc([{ ident: 'first' }, { ident: 'second' }])
    expect(await page.evaluate((text) => window.integrate(text), statement)).toEqual(
      expect.arrayContaining(['first', 'second', 'Hello', 'UNAUTHENTICATED']),
    )
  })
})
