import { createReadStream } from 'node:fs'
import { access, constants, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { codeOf, messageOf, Refusal, refuse } from './refusal.ts'

/** Bytes that can be read more than once, without being held in memory. */
export interface SourceFile {
  name: string
  size: number
  /** Where it is on disk, if it is, for reading a ZIP from its end. */
  path?: string
  bytes(): AsyncIterable<Uint8Array>
}

const CAUSES = new Map([
  ['ENOENT', 'There is no such file'],
  ['EACCES', 'No permission to read it'],
])

export async function openFile(path: string, name = basename(path)): Promise<SourceFile> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error: unknown) =>
      refuse('UNREADABLE', `${path}: ${CAUSES.get(codeOf(error) ?? '') ?? messageOf(error)}`),
    )
  if (!stats.isFile()) refuse('UNREADABLE', `${path}: Not a regular file`)
  return { name, path, size: stats.size, bytes: () => createReadStream(path) }
}

export async function firstBytes(file: SourceFile, count: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of file.bytes()) {
    chunks.push(chunk)
    length += chunk.length
    if (length >= count) break
  }
  return Buffer.concat(chunks).subarray(0, count)
}

/** A `catch` handler that says which file was refused. */
export const naming =
  (file: { name: string }) =>
  (error: unknown): never => {
    throw error instanceof Refusal ? error.within(file.name) : error
  }

/** The same file, telling `onRead` what share of it each pass has read. */
export function watched(file: SourceFile, onRead: (share: number) => void): SourceFile {
  async function* bytes(): AsyncIterable<Uint8Array> {
    let read = 0
    for await (const chunk of file.bytes()) {
      onRead((read += chunk.length) / file.size)
      yield chunk
    }
  }
  return { ...file, bytes }
}
