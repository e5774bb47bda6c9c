import { CdrReader } from './cdr-reader.ts'
import { offersUtf8 } from './code-sets.ts'

export interface Address {
  host: string
  port: number
  key: Buffer
}

/** The places where an object may be reached, in the order to try them. */
export type ObjectReference = Address[]

const IIOP_PROFILE = 0
const CODE_SETS = 1
const ALTERNATE_ADDRESS = 3

export function parseIor(text: string): ObjectReference {
  if (!/^IOR:([\da-f]{2})+$/i.test(text)) throw new Error('Expected IOR: and pairs of hex digits')
  return readIor(CdrReader.encapsulated(Buffer.from(text.slice(4), 'hex')))
}

export function readIor(reader: CdrReader): ObjectReference {
  reader.string() // The type, which the caller knows.
  const profiles = reader.tagged().filter(({ tag }) => tag === IIOP_PROFILE)
  if (profiles.length === 0) throw new Error('The object reference has no TCP address')
  return profiles.flatMap(({ data }) => readProfile(CdrReader.encapsulated(data)))
}

function readProfile(reader: CdrReader): Address[] {
  const [major, minor] = [reader.octet(), reader.octet()]
  const first = readEndpoint(reader)
  const key = reader.octets()
  const components = major === 1 && minor === 0 ? [] : reader.tagged()
  if (components.some(({ tag, data }) => tag === CODE_SETS && !offersUtf8(data)))
    throw new Error('The object does not take UTF-8')
  const others = components
    .filter(({ tag }) => tag === ALTERNATE_ADDRESS)
    .map(({ data }) => readEndpoint(CdrReader.encapsulated(data)))
  return [first, ...others].map((endpoint) => ({ ...endpoint, key }))
}

const readEndpoint = (reader: CdrReader): Omit<Address, 'key'> => ({
  host: reader.string(),
  port: reader.ushort(),
})
