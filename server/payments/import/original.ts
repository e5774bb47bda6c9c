import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import type { Db } from '../../platform/database.ts'
import type { SourceFile } from '../../platform/source-file.ts'

const CHUNK_BYTES = 4 * 1024 * 1024

/** Keeps the file's exact bytes with the import's record. */
export async function storeOriginal(db: Db, importId: number, file: SourceFile): Promise<void> {
  let position = 0
  for await (const chunk of inChunks(file.bytes())) {
    const bytes = await promisify(gzip)(chunk, { level: 1 })
    await db.$executeRaw`INSERT INTO statement_chunks VALUES (${importId}, ${position++}, ${bytes})`
  }
}

async function* inChunks(bytes: AsyncIterable<Uint8Array>): AsyncIterable<Buffer> {
  const pieces: Uint8Array[] = []
  let length = 0
  for await (const piece of bytes) {
    pieces.push(piece)
    length += piece.length
    if (length < CHUNK_BYTES) continue
    yield Buffer.concat(pieces.splice(0))
    length = 0
  }
  if (length > 0) yield Buffer.concat(pieces)
}
