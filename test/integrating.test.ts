import { spawnSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { describe, expect, it } from 'vitest'
import { runJson, start } from './support/command.ts'
import { administer, freshDatabase } from './support/database.ts'
import { examplesIn } from './support/docs.ts'
import { linkedProject } from './support/project.ts'

const hasCurl = spawnSync('curl', ['--version']).status === 0 || Boolean(process.env.REQUIRE_TEST_TOOLS)

const blocks = (language) => examplesIn('docs/integrating.md', language)

/** An integrator's folder with the examples and a statement, and a server with the demo's registrars. */
async function openIntegration() {
  const env = { DATABASE_URL: await freshDatabase(), REGDESK_SCRIPTS: resolve('examples/init/scripts') }
  const project = linkedProject()
  cpSync('examples/client', project.folder, { recursive: true })
  cpSync('examples/demo/statement.xml', join(project.folder, 'statement.xml'))
  await runJson(['load', 'examples/demo/setup.jsonl'], env)
  const { token } = await runJson(['keys', 'create', '--name', 'accounting', '--role', 'admin'], env)
  // Or the server might process the payments before the example does.
  await administer(env.DATABASE_URL, 'DELETE FROM schedules')
  const reach = {
    REGDESK_URL: await start(['serve'], { ...env, REGDESK_DATA: project.folder }).address(),
    API_KEY: token,
  }
  return {
    ...project,
    script: (...args) => project.output('node_modules/.bin/jiti', args, reach),
    shell: (...args) => project.output('sh', args, reach),
  }
}

describe('the examples for integrators', { timeout: 120_000 }, () => {
  it('import, page and subscribe', async () => {
    const { script } = await openIntegration()
    expect(await script('import.ts', 'statement.xml')).toBe(
      '12 imported, 0 duplicates\n8 processed, 4 deferred\n',
    )

    const [who, ...waiting] = (await script('payments.ts')).trim().split('\n')
    expect(who).toBe('Asking as accounting')
    expect(waiting).toEqual(Array(4).fill(expect.stringMatching(/^[\d-]{10} -?\d+\.\d\d CZK: [A-Z]/)))

    expect(await script('run-script.ts', 'zones.add', '{"zone": "shop"}')).toMatch(
      /Added \*\*shop\*\*.*SUCCEEDED\n$/s,
    )
  })

  it.skipIf(!hasCurl)('work with curl alone', async () => {
    const { shell } = await openIntegration()
    const lines = (await shell('curl.sh', 'statement.xml')).trim().split('\n')
    expect(lines.map((line) => JSON.parse(line).data)).toMatchObject([
      { importStatement: { import: { imported: 12 } } },
      { processPayments: { run: { processed: 8 } } },
      { payments: { nodes: Array(4).fill({ amount: { currency: 'CZK' } }) } },
    ])
    const documented = blocks('sh').find((block) => block.startsWith('curl'))
    expect(JSON.parse(await shell('-c', documented)).data.zones).toContainEqual({ name: 'example' })
  })

  it('in the manual compile, and do what it says', async () => {
    const { write, compile, script } = await openIntegration()
    write('first.ts', blocks('ts').join('\n'))
    expect(await compile('--noEmit', '--module', 'nodenext', '--types', 'node', 'first.ts')).toBe('')

    await script('import.ts', 'statement.xml')
    const output = await script('first.ts')
    expect(output).toMatch(/^Kometa Hosting a\.s\. \d+\.\d\d\n/)
    expect(output.match(/^[\d-]{10} -?\d+\.\d\d$/gm)).toHaveLength(12)
    expect(output).toContain('imported: 0, duplicates: 12')
    expect(output).toContain('Added **shop**')
    expect(output).toContain('UNAUTHENTICATED 401')
    expect(output).toMatch(/Invoice (F\S+) is \1\n/)
  })
})
