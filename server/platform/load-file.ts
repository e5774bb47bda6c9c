import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { codeOf, messageOf, refuse } from './refusal.ts'
import { firstBytes, watched, type SourceFile } from './source-file.ts'
import { openText } from './text/encoding.ts'

/** One of a load's files, as text that can be read again. */
export interface LoadFile {
  index: number
  name: string
  text(): AsyncIterable<string>
}

/** Takes any encoding, and gzip. `onRead` hears the share that has been read. */
export async function openLoadFile(
  source: SourceFile,
  index: number,
  onRead: (share: number) => void,
): Promise<LoadFile> {
  return { index, name: source.name, text: await openText(await unpacked(watched(source, onRead))) }
}

async function unpacked(file: SourceFile): Promise<SourceFile> {
  if ((await firstBytes(file, 2)).toString('hex') !== '1f8b') return file
  async function* bytes(): AsyncIterable<Uint8Array> {
    try {
      // An error at either end comes out of the iteration.
      yield* pipeline(file.bytes(), createGunzip(), () => {})
    } catch (error) {
      if (codeOf(error)?.startsWith('Z_'))
        refuse('UNREADABLE', `The file cannot be unpacked (${messageOf(error)})`)
      throw error
    }
  }
  return { ...file, bytes }
}

/** Enough of its start to tell what it is. */
export async function headOf(file: LoadFile): Promise<string> {
  let head = ''
  for await (const piece of file.text()) if ((head = (head + piece).trimStart()).length > 16_384) break
  if (head.includes('\0')) refuse('UNREADABLE', 'This is not text. Unpack or decrypt it first')
  return head || refuse('UNREADABLE', 'The file is empty')
}
