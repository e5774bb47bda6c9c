import { randomBytes } from 'node:crypto'
import { closeSync, createWriteStream, existsSync, openSync, renameSync, rmSync } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { codeOf, messageOf, refuse } from '../refusal.ts'

const TAKEN = 'It exists already, and a backup never overwrites'
const CAUSES = new Map([
  ['EEXIST', TAKEN],
  ['ENOENT', 'There is no such folder'],
  ['EACCES', 'No permission to write there'],
  ['EFBIG', 'The file is too large for this disk'],
  ['ENOSPC', 'The disk is full'],
])

/** Starts a private file beside `path`. The returned function fills it, and gives it its name only when it is whole. */
export function draftBackup(path: string): (content: AsyncIterable<string | Buffer>) => Promise<void> {
  function refuseWriting(error: unknown): never {
    refuse('UNWRITABLE', `${path}: ${CAUSES.get(codeOf(error) ?? '') ?? messageOf(error)}`)
  }
  function create(name: string): number {
    try {
      return openSync(name, 'wx', 0o600)
    } catch (error) {
      refuseWriting(error)
    }
  }

  if (existsSync(path)) refuse('UNWRITABLE', `${path}: ${TAKEN}`)
  const draft = `${path}.${randomBytes(4).toString('hex')}.part`
  const fd = create(draft)
  // Ctrl-C ends the process without unwinding.
  process.once('exit', () => rmSync(draft, { force: true }))

  return async (content) => {
    await pipeline(content, createGzip(), createWriteStream(draft, { fd, flush: true })).catch(
      (error: unknown) => {
        if (
          error instanceof Error &&
          'syscall' in error &&
          /^(write|fsync|close)/.test(String(error.syscall))
        )
          refuseWriting(error)
        throw error
      },
    )
    // Claims the name first, because a rename would replace a file that has appeared meanwhile.
    closeSync(create(path))
    renameSync(draft, path)
  }
}
