import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'

/** Public files that others wrote. They are not part of the project, so tests of them may be skipped. */
export const sharedData = (path) => resolve('../shared/data', path)
export const hasSharedData = existsSync(sharedData('statements/expected.json'))

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'regdesk-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, content)
  return path
}

/** A source file whose bytes arrive `chunkSize` at a time. */
export function fileOf(content, { name = 'statement', chunkSize = 65_536 } = {}) {
  const bytes = Buffer.from(content)
  return {
    name,
    size: bytes.length,
    async *bytes() {
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize)
    },
  }
}

export const jsonLines = (lines) => `${lines.map((line) => JSON.stringify(line)).join('\n')}\n`
