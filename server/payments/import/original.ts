import { promisify } from 'node:util'
import { gunzip, gzip } from 'node:zlib'
import { authorise, type Call } from '../../access/viewer.ts'
import type { Db } from '../../platform/database.ts'
import type { Download } from '../../platform/download.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { refuse } from '../../platform/refusal.ts'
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
