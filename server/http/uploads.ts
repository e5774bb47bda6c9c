import { createWriteStream } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { Busboy } from '@fastify/busboy'
import type { GraphQLParams } from 'graphql-yoga'
import { z } from 'zod'
import { enforce, LIMITS } from '../platform/file-limits.ts'
import { log } from '../platform/log.ts'
import { messageOf, Refusal, refuse } from '../platform/refusal.ts'
import { openFile, type SourceFile } from '../platform/source-file.ts'

const MOST_FILES = 10

/** A file that came with the request. Being a class, it cannot be imitated in JSON. */
export class Upload {
  constructor(readonly file: SourceFile) {}
}

const operationsField = z.object({
  query: z.string(),
  operationName: z
    .string()
    .nullish()
    .transform((name) => name ?? undefined),
  variables: z.record(z.string(), z.unknown()),
})
const mapField = z.record(z.string(), z.array(z.string()))

/** Reads a GraphQL multipart request. Files go to disk, not to memory, and are removed after the response. */
export async function readMultipart(
  request: IncomingMessage,
  response: ServerResponse,
): Promise<GraphQLParams> {
  enforce('fileSize', Number(request.headers['content-length'] ?? 0))
  const folder = await mkdtemp(join(tmpdir(), 'regdesk-upload-'))
  const closed = new AbortController()
  response.once('close', () => {
    closed.abort()
    rm(folder, { recursive: true, force: true }).catch((error: unknown) => log.warn(error))
  })
  try {
    const { fields, files } = await spool(request, folder, closed.signal)
    const params = operationsField.parse(JSON.parse(fields.get('operations') ?? ''))
    for (const [part, paths] of Object.entries(mapField.parse(JSON.parse(fields.get('map') ?? '')))) {
      for (const path of paths) place(params, path, files.get(part))
    }
    return params
  } catch (error) {
    if (error instanceof Refusal) throw error
    refuse('INVALID', `Not a GraphQL multipart request: ${messageOf(error)}`)
  }
}

interface Parts {
  fields: Map<string, string>
  files: Map<string, Upload>
}

async function spool(request: IncomingMessage, folder: string, signal: AbortSignal): Promise<Parts> {
  const parts: Parts = { fields: new Map(), files: new Map() }
  const written: Promise<unknown>[] = []
  const form = new Busboy({
    headers: { 'content-type': request.headers['content-type'] ?? '' },
    limits: { fields: 2, files: MOST_FILES, fileSize: LIMITS.fileSize.most + 1 },
  })
  form.on('field', (name, value) => parts.fields.set(name, value))
  form.on('filesLimit', () => form.destroy(new Error(`send at most ${MOST_FILES} files at a time`)))
  form.on('file', (part, stream, name) => {
    const path = join(folder, String(written.length))
    const writing = pipeline(stream, createWriteStream(path), { signal }).then(async () =>
      parts.files.set(part, new Upload(await openFile(path, name))),
    )
    writing.catch((error: Error) => form.destroy(error))
    written.push(writing)
  })
  await new Promise((resolve, reject) => {
    request.on('error', reject).pipe(form.on('error', reject).on('finish', () => resolve(null)))
  })
  await Promise.all(written)
  return parts
}

/** Puts the upload where the map says, which must be a null that the variables already hold. */
function place(params: object, path: string, upload: Upload | undefined): void {
  const own = (holder: unknown, key: string): unknown =>
    typeof holder === 'object' && holder && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined
  const keys = path.split('.')
  const last = keys.pop() ?? ''
  const holder = keys.reduce<unknown>(own, params)
  if (!upload || own(holder, last) !== null) throw new Error(`no file or no place for ${path}`)
  Reflect.set(holder as object, last, upload)
}
