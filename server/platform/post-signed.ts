import { createHmac, randomUUID } from 'node:crypto'
import { z } from 'zod'
import { messageOf } from './refusal.ts'

const MOST_ANSWER_BYTES = 1024 * 1024

/** A secret as Standard Webhooks writes it, `whsec_` and base64, or else any text, as the bytes to sign with. */
export const signingKey = z
  .string()
  .regex(/^(?!whsec_)|^whsec_[A-Za-z0-9+/]+={0,2}$/, 'Expected base64 after whsec_')
  .transform((secret) =>
    secret.startsWith('whsec_') ? Buffer.from(secret.slice(6), 'base64') : Buffer.from(secret),
  )
  .refine((key) => key.length >= 16, 'Expected at least 16 bytes')

/** The headers of a JSON message, as Standard Webhooks has them. The receiver needs only one of the keys. */
export function signedHeaders(id: string, body: string, keys: readonly Buffer[]): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000))
  const sign = (key: Buffer): string =>
    `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`
  return {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': keys.map(sign).join(' '),
  }
}

/** Posts JSON with the Standard Webhooks headers, and returns the JSON of a 2xx answer. Anything else throws. */
export async function postSigned(
  url: string,
  key: Buffer,
  payload: object,
  signal: AbortSignal,
): Promise<unknown> {
  const body = JSON.stringify(payload)
  const headers = signedHeaders(`msg_${randomUUID()}`, body, [key])
  const answer = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal })
    .then(readAnswer)
    .catch((error: unknown) => {
      // fetch says only "fetch failed", and keeps the reason in the cause.
      if (!(error instanceof TypeError && error.cause)) throw error
      throw new Error(`The connection failed: ${messageOf(error.cause)}`)
    })
  try {
    return JSON.parse(answer)
  } catch {
    throw new Error('The answer is not JSON')
  }
}

async function readAnswer({ ok, status, body }: Response): Promise<string> {
  if (!ok) {
    await body?.cancel()
    throw new Error(`It answered with status ${status}`)
  }
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > MOST_ANSWER_BYTES) throw new Error('The answer is larger than 1 MiB')
    chunks.push(chunk)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}
