import { promisify } from 'node:util'
import { gunzip, gzip } from 'node:zlib'
import { authorise, type Call } from '../../access/viewer.ts'
import type { Db } from '../../platform/database.ts'
import type { Download } from '../../platform/download.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { refuse } from '../../platform/refusal.ts'
import type { SourceFile } from '../../platform/source-file.ts'

const CHUNK_BYTES = 1024 * 1024

/** Keeps the file's exact bytes with the import's record. */
export async function storeOriginal(db: Db, importId: number, file: SourceFile): Promise<void> {
  let position = 0
  for await (const chunk of inChunks(file.bytes())) {
    const bytes = await promisify(gzip)(chunk, { level: 1 })
    await db.$executeRaw`INSERT INTO statement_chunks VALUES (${importId}, ${position++}, ${bytes})`
  }
}

export async function downloadOriginal({ db, viewer }: Call, input: unknown): Promise<Download> {
  authorise(viewer, 'read', 'payments.imports')
  const importId = parseInput(byId, input).id
  const record = await db.statementImport.findFirst({ where: { id: importId, refusal: null } })
  if (!record) refuse('NOT_FOUND', 'There is no such file')

  async function* content(): AsyncIterable<Uint8Array> {
    for (let position = 0; ; position++) {
      const chunk = await db.statementChunk.findUnique({
        where: { importId_position: { importId, position } },
      })
      if (!chunk) return
      yield await promisify(gunzip)(chunk.bytes)
    }
  }
  return { name: record.fileName, type: 'application/octet-stream', content: content() }
}

/** One buffer serves every chunk: V8 is slow to collect memory outside its heap. */
async function* inChunks(bytes: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const chunk = new Uint8Array(CHUNK_BYTES)
  let length = 0
  for await (let piece of bytes) {
    while (piece.length > 0) {
      const fitting = piece.subarray(0, CHUNK_BYTES - length)
      chunk.set(fitting, length)
      length += fitting.length
      piece = piece.subarray(fitting.length)
      if (length < CHUNK_BYTES) continue
      yield chunk
      length = 0
    }
  }
  if (length > 0) yield chunk.subarray(0, length)
}
