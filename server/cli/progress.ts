import type { SourceFile } from '../platform/source-file.ts'

const BAR_WIDTH = 24
const REDRAW_MS = 100

/** Shows on a terminal how far the file has been read while `work` runs. A file may be gone through a few times. */
export async function withProgress<Result>(
  file: SourceFile,
  work: (file: SourceFile) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process
  if (!stderr.isTTY) return work(file)

  const started = Date.now()
  let position = 0
  async function* bytes(): AsyncIterable<Uint8Array> {
    let read = 0
    for await (const chunk of file.bytes()) {
      position = read += chunk.length
      yield chunk
    }
  }
  const timer = setInterval(() => {
    const share = Math.min(position / (file.size || 1), 1)
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')
    const seconds = Math.floor((Date.now() - started) / 1000)
    stderr.write(
      `\r[${bar}] ${Math.floor(share * 100)}% ${seconds} s ${file.name}`.slice(0, stderr.columns || 80),
    )
    stderr.clearLine(1)
  }, REDRAW_MS)
  try {
    return await work({ ...file, bytes })
  } finally {
    clearInterval(timer)
    stderr.cursorTo(0)
    stderr.clearLine(0)
  }
}
