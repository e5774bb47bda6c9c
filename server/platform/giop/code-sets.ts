import { CdrReader } from './cdr-reader.ts'
import { CdrWriter } from './cdr-writer.ts'

const UTF_8 = 0x05010001
const UTF_16 = 0x00010109
const BIG_ENDIAN = 0

/** Whether a reference's code-set component has UTF-8, as the native set or as one to convert from. */
export function offersUtf8(component: Buffer): boolean {
  const reader = CdrReader.encapsulated(component)
  return [reader.ulong(), ...reader.sequence(() => reader.ulong())].includes(UTF_8)
}

/** Our choice for narrow and wide text. Without it, a server takes strings for Latin-1. */
export const CODE_SET_CONTEXT = {
  tag: 1,
  data: new CdrWriter().octet(BIG_ENDIAN).ulong(UTF_8).ulong(UTF_16).toBuffer(),
}
