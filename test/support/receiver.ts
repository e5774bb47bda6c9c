import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

export const SECRET = 'whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw'

export const acceptAll = ({ payments }) => payments.map(({ uuid }) => ({ uuid, outcome: 'accepted' }))

/** A loopback server whose `answer` a test can swap. It returns the results, or writes the response itself. */
export async function openReceiver(answer = acceptAll) {
  const receiver = { answer, calls: [], url: '' }
  const server = createServer(async (request, response) => {
    const body = await json(request)
    receiver.calls.push(body)
    const results = await receiver.answer(body, response)
    if (Array.isArray(results)) response.end(JSON.stringify({ results }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  receiver.url = `http://127.0.0.1:${server.address().port}`
  return receiver
}
