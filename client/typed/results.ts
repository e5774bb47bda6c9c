import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { RegdeskError, type ApiError } from './error.ts'
import { overNetwork, type Call } from './post.ts'

interface Result {
  data?: unknown
  errors?: ApiError[]
}

export const readResult = async (response: Response, call: Call): Promise<unknown> =>
  dataOf(await overNetwork(response.text(), call), response)

/** The results in a stream of server-sent events. Leaving the iteration closes the connection. */
export async function* readResults(response: Response, call: Call): AsyncGenerator<unknown, void> {
  // A refusal that comes before the operation starts is plain JSON.
  if (!response.body || !response.headers.get('content-type')?.startsWith('text/event-stream')) {
    yield await readResult(response, call)
    return
  }
  const events: EventSourceMessage[] = []
  const parser = createParser({ onEvent: (event) => events.push(event) })
  // Safari cannot iterate over a stream.
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
  try {
    for (;;) {
      const { done, value } = await overNetwork(reader.read(), call)
      if (done) throw new RegdeskError('The subscription was cut off before its end', { code: 'NETWORK' })
      parser.feed(value)
      for (const { event, data } of events.splice(0)) {
        call.signal?.throwIfAborted()
        if (event === 'complete') return
        yield dataOf(data, response)
      }
    }
  } finally {
    // A stream that has failed refuses to be cancelled, with the error that is already on its way.
    await reader.cancel().catch(() => {})
  }
}

function dataOf(text: string, { ok, status }: Response): unknown {
  const { data, errors } = parse(text)
  if (Array.isArray(errors) && errors[0]) {
    const code = errors[0].extensions?.code ?? 'INVALID'
    throw new RegdeskError(errors.map(({ message }) => message).join('\n'), { code, status, errors, data })
  }
  if (ok && data) return data
  throw new RegdeskError(`The answer (HTTP ${status}) is not a GraphQL result`, {
    code: 'BAD_RESPONSE',
    status,
  })
}

function parse(text: string): Result {
  try {
    return (JSON.parse(text) as Result | null) ?? {}
  } catch {
    return {}
  }
}
