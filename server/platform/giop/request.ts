import { CdrWriter } from './cdr-writer.ts'
import { CODE_SET_CONTEXT } from './code-sets.ts'
import { HEADER_SIZE } from './messages.ts'

// Version 1.2, big-endian and whole, a request.
const OPENING = Buffer.from('GIOP\x01\x02\x00\x00', 'latin1')
const REPLY_EXPECTED = Buffer.from([3, 0, 0, 0])
const TARGET_BY_KEY = 0

export function encodeRequest(id: number, key: Buffer, operation: string, input: Buffer): Buffer {
  const writer = new CdrWriter().raw(OPENING).ulong(0)
  writer.ulong(id).raw(REPLY_EXPECTED).ushort(TARGET_BY_KEY).octets(key).string(operation)
  writer.ulong(1).ulong(CODE_SET_CONTEXT.tag).octets(CODE_SET_CONTEXT.data)
  // The arguments start at a multiple of 8, so they can be encoded by themselves.
  if (input.length > 0) writer.align(8).raw(input)
  const message = writer.toBuffer()
  message.writeUInt32BE(message.length - HEADER_SIZE, OPENING.length)
  return message
}
