// The other side of the `http` processor. Run it with: SECRET=whsec_… PORT=4100 npx jiti examples/http-receiver.ts
import { createHmac, timingSafeEqual } from 'node:crypto'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'

const TOLERANCE_SECONDS = 300
const MOST_BYTES = 4 * 1024 * 1024

interface Payment {
  uuid: string
  amount: string
  currency: string
  variableSymbol: string | null
}

interface Request {
  payments: Payment[]
  assignment?: { clientId: string }
}

type Result = { outcome: 'accepted' | 'declined' | 'held'; objective?: string; code?: string }

/** `book` is asked about a payment until it accepts it, and never again. */
export function createReceiver(
  secret: string,
  book: (payment: Payment, clientId?: string) => Result,
): Server {
  const key = secret.startsWith('whsec_') ? Buffer.from(secret.slice(6), 'base64') : Buffer.from(secret)
  // A real receiver keeps this under a unique key in its database, written in the booking's transaction.
  const accepted = new Map<string, Result>()

  function resultFor(payment: Payment, clientId?: string): Result {
    const result = accepted.get(payment.uuid) ?? book(payment, clientId)
    if (result.outcome === 'accepted') accepted.set(payment.uuid, result)
    return result
  }

  async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
    let body = Buffer.alloc(0)
    for await (const chunk of request) {
      body = Buffer.concat([body, chunk as Buffer])
      if (body.length > MOST_BYTES) return [413, { error: 'Too large' }]
    }
    if (!isSigned(key, request, body)) return [401, { error: 'Bad signature or timestamp' }]
    const { payments, assignment } = JSON.parse(body.toString()) as Request
    const results = payments.map((each) => ({ uuid: each.uuid, ...resultFor(each, assignment?.clientId) }))
    return [200, { results }]
  }

  return createServer((request, response) => {
    answer(request).then(
      ([status, body]) =>
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body)),
      () => response.writeHead(500).end(),
    )
  })
}

function isSigned(key: Buffer, { headers }: IncomingMessage, body: Buffer): boolean {
  const timestamp = String(headers['webhook-timestamp'])
  if (!(Math.abs(Date.now() / 1000 - Number(timestamp)) <= TOLERANCE_SECONDS)) return false
  const hmac = createHmac('sha256', key).update(`${String(headers['webhook-id'])}.${timestamp}.`)
  const expected = Buffer.from(`v1,${hmac.update(body).digest('base64')}`)
  return String(headers['webhook-signature'])
    .split(' ')
    .map((signature) => Buffer.from(signature))
    .some((given) => given.length === expected.length && timingSafeEqual(given, expected))
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { SECRET, PORT = '4100' } = process.env
  if (!SECRET) throw new Error('Set SECRET to the secret of the http processor')
  // A shop whose order numbers start with 77.
  const server = createReceiver(SECRET, ({ uuid, amount, currency, variableSymbol }, clientId) => {
    const order = clientId ?? variableSymbol
    if (!order?.startsWith('77')) return { outcome: 'declined' }
    console.log(`Booked ${uuid}: ${amount} ${currency} for order ${order}`)
    return { outcome: 'accepted', objective: `Order ${order}` }
  })
  server.listen(Number(PORT), '127.0.0.1', () =>
    console.log(`The receiver is at http://127.0.0.1:${(server.address() as AddressInfo).port}`),
  )
}
