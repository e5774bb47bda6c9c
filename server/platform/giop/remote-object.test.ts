import { once } from 'node:events'
import { createServer } from 'node:net'
import { describe, expect, it, onTestFinished } from 'vitest'
import { CdrWriter } from './cdr-writer.ts'
import { RemoteObject } from './remote-object.ts'

const header = (type, size, flags = 0) =>
  new CdrWriter().raw(Buffer.from('GIOP')).ushort(0x0102).octet(flags).octet(type).ulong(size).toBuffer()
const message = (type, body, flags) => Buffer.concat([header(type, body.length, flags), body])
const words = (...values) => values.reduce((writer, value) => writer.ulong(value), new CdrWriter()).toBuffer()
const CLOSE = header(5, 0)

/** An object on a big-endian server that answers its nth connection with the nth bytes, or the last. */
async function objectAnswering(answers, signal = new AbortController().signal) {
  let connections = 0
  const server = createServer((socket) => {
    const answer = answers[connections++] ?? answers.at(-1)
    socket.on('error', () => {}).once('data', () => answer && socket.end(answer))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const address = { host: '127.0.0.1', port: server.address().port, key: Buffer.from('Key') }
  const object = new RemoteObject(() => [address], signal)
  onTestFinished(() => {
    object.close()
    server.close()
  })
  return { invoke: () => object.invoke('ask'), connections: () => connections }
}

describe('a remote object', () => {
  it('joins big-endian fragments', async () => {
    const parts = [message(1, words(1, 0, 0), 2), message(7, words(1, 9, 0), 2), message(7, words(1, 1, 2))]
    const reply = await (await objectAnswering([Buffer.concat(parts)])).invoke()
    expect([reply.ulong(), reply.ulonglong()]).toEqual([9, 0x1_0000_0002n])
  })

  it('sends again after an orderly close, but not for ever', async () => {
    const reply = await (await objectAnswering([CLOSE, message(1, words(1, 0, 0, 42))])).invoke()
    expect(reply.ulong()).toBe(42)
    await expect((await objectAnswering([CLOSE])).invoke()).rejects.toThrow('8 times')
  })

  it.each([
    ['connection was lost', header(1, 100)],
    ['is over', header(1, 2 ** 31)],
    ['does not speak GIOP', Buffer.from('HTTP/1.1 400 Bad Request')],
    ['another request', message(1, words(2, 0, 0))],
    ['out of place', message(7, words(1))],
    ['message of type 6', header(6, 0)],
  ])('fails with "%s", and does not send again', async (reason, answer) => {
    const object = await objectAnswering([answer])
    await expect(object.invoke()).rejects.toThrow(reason)
    expect(object.connections()).toBe(1)
  })

  it('stops waiting when the signal aborts', async () => {
    const controller = new AbortController()
    const object = await objectAnswering([null], controller.signal)
    const reply = object.invoke()
    await expect.poll(object.connections).toBe(1)
    controller.abort(new Error('Enough'))
    await expect(reply).rejects.toThrow('Enough')
  })
})
