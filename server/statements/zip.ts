import { buffer } from 'node:stream/consumers'
import { crc32 } from 'node:zlib'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { enforce } from '../platform/file-limits.ts'
import { messageOf, Refusal } from '../platform/refusal.ts'
import { firstBytes, type SourceFile } from '../platform/source-file.ts'
import { unreadable } from '../platform/text/unreadable.ts'
import { tidy } from './entry.ts'

export interface Zip {
  files: SourceFile[]
  close(): void
}

export const isZip = async (file: SourceFile): Promise<boolean> =>
  ['504b0304', '504b0506'].includes((await firstBytes(file, 4)).toString('hex'))

/** Limits are checked on the sizes that the ZIP declares, and yauzl stops a file that outgrows its own. */
export async function openZip(file: SourceFile): Promise<Zip> {
  if (!file.path) enforce('heldSize', file.size)
  const options = { lazyEntries: true, autoClose: false }
  const zip = await (
    file.path
      ? yauzl.openPromise(file.path, options)
      : yauzl.fromBufferPromise(await buffer(file.bytes()), options)
  ).catch(refuseAsDamaged)
  try {
    enforce('zipFiles', zip.entryCount)
    const files: SourceFile[] = []
    for await (const entry of zip.eachEntry()) {
      if (entry.isEncrypted()) unreadable(null, 'The ZIP has a password. Unpack it first')
      if (entry.fileName.endsWith('/')) continue
      files.push({
        name: tidy(entry.fileName) ?? '',
        size: entry.uncompressedSize,
        bytes: () => unpack(zip, entry),
      })
    }
    enforce(
      'unpackedSize',
      files.reduce((sum, { size }) => sum + size, 0),
    )
    return { files, close: () => zip.close() }
  } catch (error) {
    zip.close()
    refuseAsDamaged(error)
  }
}

async function* unpack(zip: ZipFile, entry: Entry): AsyncIterable<Uint8Array> {
  let checksum = 0
  try {
    const chunks: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry)
    for await (const chunk of chunks) {
      checksum = crc32(chunk, checksum)
      yield chunk
    }
    if (checksum !== entry.crc32) throw new Error('wrong checksum')
  } catch (error) {
    refuseAsDamaged(error)
  }
}

function refuseAsDamaged(error: unknown): never {
  if (error instanceof Refusal) throw error
  unreadable(null, `The ZIP or workbook is damaged or cut short (${messageOf(error)})`)
}
