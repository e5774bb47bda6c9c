import { pipeline, Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { createGunzip } from 'node:zlib'
import { codeOf, messageOf, refuse } from '../refusal.ts'
import { firstBytes, type SourceFile } from '../source-file.ts'
import { FORMAT, manifestShape, rowsIn, SIGNATURE, TRAILER, type Manifest } from './format.ts'

const GZIP = Buffer.from([0x1f, 0x8b])
const NEWLINE = 10
const LONGEST_HEADING = 10_000_000

export function refuseDamaged(cause: string): never {
  refuse('DAMAGED_BACKUP', `The backup is damaged: ${cause}`)
}

async function* gunzipped(file: SourceFile): AsyncGenerator<Buffer, undefined> {
  // An error of either stream reaches whoever reads the last.
  yield* pipeline(file.bytes(), createGunzip(), () => {})
}

/** Reads a backup from start to end: the manifest, then lines, then the end. */
export class BackupReader {
  readonly #chunks: AsyncIterator<Buffer, undefined>
  #unread: Buffer = Buffer.alloc(0)

  constructor(private readonly file: SourceFile) {
    this.#chunks = gunzipped(file)
  }

  async manifest(): Promise<Manifest> {
    const isOurs =
      GZIP.equals(await firstBytes(this.file, GZIP.length)) &&
      (await this.#fill(SIGNATURE.length)) &&
      this.#unread.toString('latin1', 0, SIGNATURE.length) === SIGNATURE
    if (!isOurs) refuse('NOT_A_BACKUP', 'Not a backup. Expected a gzip file, just as regdesk backup wrote it')
    const format = Number((await this.#line()).slice(SIGNATURE.length))
    if (format > FORMAT) refuse('INCOMPATIBLE_BACKUP', `It has format ${format}, so a newer regdesk made it`)
    const line = await this.#line()
    try {
      return manifestShape.parse(JSON.parse(line))
    } catch {
      refuseDamaged('its manifest cannot be read')
    }
  }

  /** The bytes of the next `count` lines. */
  async *lines(count: number): AsyncGenerator<Buffer> {
    while (count > 0) {
      if (!(await this.#fill(1))) refuseDamaged('it ends too soon')
      const bytes = this.#unread
      let end = 0
      while (count > 0 && end < bytes.length) {
        const found = bytes.indexOf(NEWLINE, end)
        end = found < 0 ? bytes.length : found + 1
        if (found >= 0) count--
      }
      this.#unread = bytes.subarray(end)
      yield bytes.subarray(0, end)
    }
  }

  async skip(count: number): Promise<void> {
    await finished(Readable.from(this.lines(count)).resume())
  }

  /** Nothing read before is to be trusted until this returns, because gzip's checksum comes last. */
  async end(): Promise<void> {
    if ((await this.#line()) !== TRAILER || (await this.#fill(1)))
      refuseDamaged('it has more rows than its manifest says')
  }

  async #line(): Promise<string> {
    const parts: Buffer[] = []
    let length = 0
    for await (const part of this.lines(1)) {
      if ((length += part.length) > LONGEST_HEADING) refuseDamaged('a line is too long')
      parts.push(part)
    }
    return Buffer.concat(parts).toString()
  }

  /** Whether there are that many more bytes. */
  async #fill(length: number): Promise<boolean> {
    while (this.#unread.length < length) {
      const { value } = await this.#chunks.next().catch((error: unknown) => {
        if (codeOf(error) === 'Z_BUF_ERROR') refuseDamaged('it ends too soon')
        if (codeOf(error)?.startsWith('Z_')) refuseDamaged(messageOf(error))
        refuse('UNREADABLE', messageOf(error))
      })
      if (!value) return false
      this.#unread = Buffer.concat([this.#unread, value])
    }
    return true
  }
}

/** Reads a backup through, and refuses one that is not whole. */
export async function verifyBackup(file: SourceFile): Promise<Manifest> {
  const reader = new BackupReader(file)
  const manifest = await reader.manifest()
  await reader.skip(rowsIn(manifest) + manifest.jobs)
  await reader.end()
  return manifest
}
