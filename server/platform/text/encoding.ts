import { isAscii } from 'node:buffer'
import { TextDecoder } from 'node:util'
import iconv from 'iconv-lite'
import { firstBytes, type SourceFile } from '../source-file.ts'
import { guessCodePage } from './code-page.ts'

const SAMPLE_BYTES = 256 * 1024

/** Finds the file's encoding from its bytes, and returns a way to read it as text, any number of times. */
export async function openText(file: SourceFile): Promise<() => AsyncIterable<string>> {
  const encoding = await detectEncoding(file)
  return async function* () {
    const decoder = iconv.getDecoder(encoding)
    for await (const chunk of file.bytes()) {
      yield decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length))
    }
    yield decoder.end() ?? ''
  }
}

async function detectEncoding(file: SourceFile): Promise<string> {
  const head = await firstBytes(file, 1024)
  const wide = utf16Order(head)
  if (wide) return wide
  // An editor that saves in another encoding leaves the declaration as it was, so valid UTF-8 outranks it.
  if (await isUtf8(file)) return 'utf8'
  const sample = await sampleBeyondAscii(file)
  // One stray byte must not turn every accent in the file into two wrong letters.
  const letters = sample.toString('utf8').match(/\P{ASCII}/gu) ?? []
  if (letters.filter((letter) => letter === '\uFFFD').length * 2 < letters.length) return 'utf8'
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/i.exec(head.toString('latin1'))?.[1]
  if (declared && !/^utf|ascii/i.test(declared) && iconv.encodingExists(declared)) return declared
  return guessCodePage(sample)
}

function utf16Order(head: Buffer): string | null {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf16le'
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf16be'
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length
  // Mostly ASCII text has a zero in every other byte; a binary file has them in both.
  const lean = (zerosAt(1) - zerosAt(0)) / head.length
  return Math.abs(lean) > 0.3 ? `utf16${lean > 0 ? 'le' : 'be'}` : null
}

async function isUtf8(file: SourceFile): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let afterAscii = true
  try {
    for await (const chunk of file.bytes()) {
      const ascii = isAscii(chunk)
      if (!ascii || !afterAscii) decoder.decode(chunk, { stream: true })
      afterAscii = ascii
    }
    decoder.decode()
    return true
  } catch (error) {
    if (error instanceof TypeError) return false
    throw error
  }
}

/** The file from shortly before its first byte that is not ASCII. */
async function sampleBeyondAscii(file: SourceFile): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let lead = Buffer.alloc(0)
  let length = 0
  for await (const chunk of file.bytes()) {
    if (length === 0 && isAscii(chunk)) {
      lead = Buffer.concat([lead, chunk.subarray(-8)]).subarray(-8)
      continue
    }
    chunks.push(chunk)
    length += chunk.length
    if (length >= SAMPLE_BYTES) break
  }
  return Buffer.concat([lead, ...chunks])
}
