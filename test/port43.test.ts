import { execFile, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect } from 'node:net'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import { start } from './support/command.ts'
import { openDesk } from './support/desk.ts'
import { hasSharedData, sharedData } from './support/files.ts'
import { askPort43, contactLine, domainLine, openRegistry, REGISTRY } from './support/registry.ts'

const hasClient = !spawnSync('whois', ['--version']).error || Boolean(process.env.REQUIRE_TEST_TOOLS)

const body = (answer) => answer.replace(/^%( .*)?\n/gm, '').trim()
const heads = (answer) =>
  body(answer)
    .split('\n\n')
    .map((block) => block.split('\n')[0].replace(/: +/, ' '))

describe('port 43', () => {
  it.skipIf(!hasClient)("is read by Debian's client", async () => {
    const { url } = await openDesk({ setup: REGISTRY })
    const server = start(['serve', '--no-worker', '--whois-port', '0'], { DATABASE_URL: url })
    const [, port] = await server.printed(/Whois is on port (\d+)/)
    const whois = async (...query) =>
      (await promisify(execFile)('whois', ['-h', '127.0.0.1', '-p', port, ...query])).stdout
    expect(heads(await whois('a.example'))).toEqual([
      'domain a.example',
      'contact ANNA',
      'contact ADMIN',
      'nsset NS-A',
      'contact TECH',
      'keyset KEY-A',
    ])
    expect(await whois('--', '-r -T nsset ns-a')).toContain(
      'nserver:      ns1.a.example (192.0.2.1, 2001:db8::1)\n',
    )
    expect((await server.stop()).status).toBe(0)
  })

  it.skipIf(!hasSharedData)("has the keys and order of FRED's answers", async () => {
    const firm = {
      organization: 'Firm',
      address: { street: ['Street'], city: 'City', postalCode: '1', region: 'CA', country: 'US' },
      disclose: ['name', 'organization', 'address', 'email'],
    }
    const { port43 } = await openRegistry({
      lines: [
        ...['ANNA', 'TECH'].map((handle) => contactLine(handle, firm)),
        { kind: 'nsset', handle: 'NS-A', hosts: [1, 2, 3, 4].map((n) => ({ name: `ns${n}.example.net` })) },
        domainLine('b.example', { admins: ['ANNA'], changed: '2021-05-18T23:28:45Z' }),
      ],
    })
    const sample = (name) =>
      body(readFileSync(sharedData(`registry/port43/${name}.txt`), 'utf8').replaceAll('\r', ''))
    const keys = (text) => text.split('\n').map((line) => line.slice(0, 14))
    const answer = body(await port43('b.example'))
    expect(keys(answer)).toEqual(keys(sample('cz-google.cz')))
    expect(answer).toContain('changed:      18.05.2021 23:28:45')
    expect(body(await port43('free.example'))).toBe(sample('cz-not-found'))
  })

  it('follows flags, up to 100 objects', async () => {
    const many = Array.from({ length: 120 }, (_, n) =>
      domainLine(`many${n}.example`, { registrant: 'LONE', nsset: null }),
    )
    const lines = [
      ...many,
      contactLine('NS-A', { address: { city: 'Brno\nregistrar:    FORGED' }, disclose: ['address'] }),
      domainLine('b.example', { registrant: 'NS-A', nsset: null }),
    ]
    const { port43 } = await openRegistry({ lines, config: { whois: { openSearch: true } } })
    for (const [query, expected] of [
      ['-r ns-a', ['contact NS-A', 'nsset NS-A']],
      ['-rT nsset,keyset ns-a', ['nsset NS-A']],
      ['reg-a', ['registrar REG-A']],
      ['-r -i admin-c admin', ['domain a.example']],
      ['-r -i keyset key-a', ['domain a.example']],
      ['-r -i tech-c tech', ['nsset NS-A', 'keyset KEY-A']],
      ['-i nserver NS1.a.example.', ['nsset NS-A', 'contact TECH']],
      ['-i registrant nobody', ['%ERROR:101 no entries found']],
      ['a.invalid', ['%ERROR:101 no entries found']],
      ['-T cat a', ['%ERROR:107 usage error']],
      ['-x a', ['%ERROR:107 usage error']],
      ['', ['%ERROR:107 usage error']],
      ['a..example', ['%ERROR:108 invalid request']],
      ['a\0', ['%ERROR:108 invalid request']],
      [`${' '.repeat(996)}reg-a`, ['%ERROR:108 invalid request']],
    ])
      expect([query, heads(await port43(query))]).toEqual([query, expected])
    expect(heads(await port43('-i registrant lone'))).toHaveLength(100)
    expect(await port43('b.example')).toContain('address:      Brno registrar:    FORGED')
  })

  it('refuses inverse lookups and endless lines, and drops silent and slow clients', async () => {
    const { port43, whoisPort } = await openRegistry({ patienceMs: 300 })
    expect(await port43('-i registrant anna')).toContain('%ERROR:201')
    expect(await askPort43(whoisPort, 'a'.repeat(5000))).toContain('%ERROR:108')
    expect(await askPort43(whoisPort, '')).toBe('')
    const slow = connect(whoisPort, '127.0.0.1')
      .on('error', () => {})
      .resume()
    const trickle = setInterval(() => slow.write('a'), 100)
    await once(slow, 'close').catch(() => {})
    clearInterval(trickle)
    expect(slow.bytesRead).toBe(0)
  })
})
