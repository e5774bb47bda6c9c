import { CdrReader } from './cdr-reader.ts'

export const HEADER_SIZE = 12
export const MESSAGE = { reply: 1, closeConnection: 5, fragment: 7 }

const MOST_BYTES = 8 * 1024 * 1024
const LITTLE_ENDIAN = 1
const MORE_FRAGMENTS = 2
// A fragment repeats the request's id after its header.
const FRAGMENT_HEADER_SIZE = HEADER_SIZE + 4

export interface Message {
  type: number
  body: CdrReader
}

/** Whole messages, their fragments joined. One request is open at a time, so they never interleave. */
export async function* messagesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Message, void> {
  let pending = Buffer.alloc(0)
  let parts: Buffer[] = []
  let received = 0
  for await (const chunk of chunks) {
    pending = Buffer.concat([pending, chunk])
    while (pending.length >= HEADER_SIZE) {
      const { type, size, more } = readHeader(pending)
      if (received + size > MOST_BYTES) throw new Error(`A GIOP message is over ${MOST_BYTES} bytes`)
      if (pending.length < size) break
      const [first] = parts
      if ((type === MESSAGE.fragment) !== Boolean(first)) throw new Error('A GIOP fragment is out of place')
      // Every part but the last is a multiple of 8 long, so joining them keeps the alignment.
      parts.push(pending.subarray(first ? FRAGMENT_HEADER_SIZE : 0, size))
      pending = pending.subarray(size)
      received += size
      if (more) continue

      const whole = Buffer.concat(parts)
      parts = []
      received = 0
      const opening = readHeader(whole)
      yield { type: opening.type, body: new CdrReader(whole, opening.littleEndian, HEADER_SIZE) }
    }
  }
}

function readHeader(bytes: Buffer): { type: number; size: number; littleEndian: boolean; more: boolean } {
  if (bytes.toString('latin1', 0, 4) !== 'GIOP') throw new Error('The server does not speak GIOP')
  const [flags, type] = [bytes.readUInt8(6), bytes.readUInt8(7)]
  // A closing has no body, and so is the same in every version.
  if (bytes.readUInt16BE(4) !== 0x0102 && type !== MESSAGE.closeConnection)
    throw new Error('The server does not speak GIOP 1.2')
  const littleEndian = Boolean(flags & LITTLE_ENDIAN)
  const size = HEADER_SIZE + new CdrReader(bytes, littleEndian, 8).ulong()
  return { type, size, littleEndian, more: Boolean(flags & MORE_FRAGMENTS) }
}
