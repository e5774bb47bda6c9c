import { describe, expect, it } from 'vitest'
import { fetchGuarded } from '../server/platform/fetch-guarded.ts'
import { serve } from './support/directory.ts'

const fetched = (url, settings) =>
  fetchGuarded(url, { allow: ['127.0.0.1'], mostBytes: 1000, timeLimitMs: 5000, ...settings }).then(
    String,
    ({ problems: [{ code, message }] }) => `${code} ${message}`,
  )

describe('fetching a user’s URL', () => {
  it('reaches no address that is not public or allowed, by number, by name or by redirect', async () => {
    let calls = 0
    const count = (_request, response) => response.end(String(++calls))
    const [near, other] = [await serve(count), await serve(count, '127.0.0.2')]
    const redirecting = await serve(({ url }, response) =>
      response.writeHead(302, { location: decodeURIComponent(url.slice(1)) }).end(),
    )
    for (const host of ['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])
      expect(await fetched(near.replace('127.0.0.1', host), { allow: [] }), host).toMatch(
        /^FORBIDDEN_ADDRESS/,
      )
    expect(await fetched(`${redirecting}/${encodeURIComponent(other)}`)).toMatch(/^FORBIDDEN_ADDRESS/)
    expect(await fetched(`${redirecting}/${encodeURIComponent('data:,text')}`)).toMatch(/Only http and https/)
    expect(calls).toBe(0)
    expect(await fetched(`${redirecting}/${encodeURIComponent(near)}`)).toBe('1')
    expect(await fetched(near.replace('127.0.0.1', 'localhost'), { allow: ['127.0.0.0/8', '::1'] })).toBe('2')
  })

  it('stops at its limits, and never quotes the URL', async () => {
    const answers = {
      '/secret-loop': (response) => response.writeHead(301, { location: '/secret-loop' }).end(),
      '/secret-large': (response) => response.write('x'.repeat(1001)),
      '/secret-slow': (response) => response.write('x'),
      '/secret-gone': (response) => response.writeHead(404).end(),
      '/secret-cut': (response) => response.destroy(),
      '/secret-switch': (response) =>
        response.writeHead(101, { connection: 'upgrade', upgrade: 'other' }).end(),
    }
    const url = await serve((request, response) => answers[request.url](response))
    expect(
      await Promise.all(
        Object.keys(answers).map((path) =>
          fetched(url + path, path.includes('slow') ? { timeLimitMs: 300 } : {}),
        ),
      ),
    ).toEqual([
      'FETCH_FAILED The URL redirects more than 5 times',
      'LIMIT_EXCEEDED The answer is larger than 1,000 bytes',
      'FETCH_FAILED No whole answer within 0.3 s',
      'FETCH_FAILED The server answered with HTTP 404',
      'FETCH_FAILED The URL cannot be reached (ECONNRESET)',
      'FETCH_FAILED The server answered with HTTP 101',
    ])
  })
})
