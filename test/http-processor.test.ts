import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { http } from '../sdk.ts'
import { openDesk } from './support/desk.ts'
import { openReceiver, SECRET } from './support/receiver.ts'

const payment = (uuid) => ({
  uuid,
  amount: { minor: 121000n, currency: 'CZK' },
  account: { number: '1000000005/9999', zone: null },
  variableSymbol: '7701',
})
const offer = (url, uuids = ['a'], secret = SECRET) =>
  http({ url, secret }).processPayments(uuids.map(payment), { signal: AbortSignal.timeout(10_000) })

describe('the http processor', () => {
  it('reads results by uuid, and takes none that is unclear for a decline', async () => {
    const { url } = await openReceiver(() => [
      { uuid: 'c', outcome: 'held', code: 'CLOSED', message: 'The order is closed' },
      { uuid: 'B', outcome: 'declined', message: null },
      { uuid: 'a', outcome: 'accepted', objective: 'Order 1' },
      { uuid: 'twice', outcome: 'declined' },
      { uuid: 'twice', outcome: 'declined' },
      { uuid: 'odd', outcome: 'rejected' },
      { uuid: 'codeless', outcome: 'held' },
      { uuid: 'stranger', outcome: 'declined' },
      null,
    ])
    expect(await offer(url, ['a', 'b', 'c', 'twice', 'odd', 'codeless', 'missing'])).toMatchObject([
      { outcome: 'accepted', objective: 'Order 1' },
      { outcome: 'declined' },
      { outcome: 'held', code: 'CLOSED', message: 'The order is closed' },
      ...Array(4).fill({ outcome: 'failed' }),
    ])
  })

  it.each([
    ['status 307', (response) => response.writeHead(307, { location: '/elsewhere' }).end()],
    [
      'status 404',
      (response) => response.writeHead(404).end('{"results":[{"uuid":"a","outcome":"declined"}]}'),
    ],
    ['not JSON', (response) => response.end('<html>')],
    ['no list of results', (response) => response.end('[]')],
    ['larger than 1 MiB', (response) => response.write(' '.repeat(2 ** 20 + 1))],
    ['The connection failed', (response) => response.destroy()],
  ])('fails the call, saying "%s"', async (words, write) => {
    const { url, calls } = await openReceiver((_, response) => write(response))
    await expect(offer(url)).rejects.toThrow(words)
    expect(calls).toHaveLength(1)
  })

  it.each([
    ['url', { url: 'ftp://127.0.0.1' }],
    ['url', { url: 'nonsense' }],
    ['url', { url: 'http://user:password@127.0.0.1' }],
    ['secret', { secret: undefined }],
    ['secret', { secret: 'short' }],
    ['secret', { secret: 'whsec_not base64 however long it may be' }],
    ['timeLimitMs', { timeLimitMs: 0 }],
    ['timeout', { timeout: 5 }],
  ])('refuses a bad %s', (field, options) => {
    expect(() => http({ url: 'http://127.0.0.1', secret: SECRET, ...options })).toThrow(`${field}: `)
  })
})

it('works with the example receiver, which checks who calls and books each uuid once', async () => {
  const child = spawn(process.execPath, ['node_modules/.bin/jiti', 'examples/http-receiver.ts'], {
    env: { SECRET, PORT: '0' },
  })
  onTestFinished(() => child.kill())
  let printed = ''
  child.stdout.on('data', (text) => (printed += text))
  await expect.poll(() => printed).toContain('is at')
  const [url] = /http:\S+/.exec(printed)

  const desk = await openDesk({ config: { processors: [http({ url, secret: SECRET })] } })
  const [ours, other] = await desk.receive({ var_symbol: 7701, memo: 'Příliš žluťoučký' }, {})
  expect(await desk.process()).toMatchObject({ processed: 1, deferred: 1, failed: 0 })
  await desk.assign(other.uuid, { processor: 'http', clientId: '7702' })
  expect(await offer(url, [other.uuid])).toMatchObject([{ outcome: 'accepted', objective: 'Order 7702' }])

  await expect(offer(url, ['forged'], 'another long secret')).rejects.toThrow('status 401')
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 600_000)
  await expect(offer(url, ['stale']).finally(() => clock.mockRestore())).rejects.toThrow('status 401')
  child.kill()
  await once(child, 'close')
  expect(printed.match(/Booked .*/g)).toEqual([
    `Booked ${ours.uuid}: 1210.00 CZK for order 7701`,
    `Booked ${other.uuid}: 1210.00 CZK for order 7702`,
  ])
})
