import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import type { CdrReader } from './cdr-reader.ts'
import type { ObjectReference } from './ior.ts'
import { MESSAGE, messagesOf, type Message } from './messages.ts'
import { encodeRequest } from './request.ts'

export interface Reply {
  status: number
  body: CdrReader
}

/** A TCP connection to one object, for one request at a time. The signal destroys it. */
export class Connection {
  private readonly messages: AsyncGenerator<Message, void>
  private lastId = 0

  private constructor(
    private readonly socket: Socket,
    private readonly key: Buffer,
  ) {
    this.messages = messagesOf(socket)
  }

  static async open(reference: ObjectReference, signal: AbortSignal): Promise<Connection> {
    const failures: string[] = []
    for (const { host, port, key } of reference) {
      signal.throwIfAborted()
      const socket = connect({ host, port, noDelay: true })
      const abort = (): void => void socket.destroy(signal.reason as Error)
      signal.addEventListener('abort', abort)
      socket.once('close', () => signal.removeEventListener('abort', abort))
      // An error between requests must not end the process. The next read throws it.
      socket.on('error', () => {})
      try {
        await once(socket, 'connect')
        return new Connection(socket, key)
      } catch (error) {
        signal.throwIfAborted()
        failures.push(`${host}:${port} (${(error as NodeJS.ErrnoException).code})`)
      }
    }
    throw new Error(`Cannot connect to ${failures.join(' or ')}`)
  }

  /** Null when the server closed in good order, which promises that it did not act on the request. */
  async request(operation: string, input: Buffer): Promise<Reply | null> {
    const id = ++this.lastId
    this.socket.write(encodeRequest(id, this.key, operation, input))
    const { value: message } = await this.messages.next()
    if (!message) throw new Error('The connection was lost before the answer came')
    const { type, body } = message
    if (type === MESSAGE.closeConnection) return null
    if (type !== MESSAGE.reply) throw new Error(`Expected a GIOP reply, but got a message of type ${type}`)
    if (body.ulong() !== id) throw new Error('The GIOP reply is to another request')
    const status = body.ulong()
    body.tagged() // Service contexts, of which we need none.
    body.align(8)
    return { status, body }
  }

  close(): void {
    this.socket.destroy()
  }
}
