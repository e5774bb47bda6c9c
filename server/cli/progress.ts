const BAR_WIDTH = 24
const REDRAW_MS = 100
const LOG_MS = 10_000

/** Shows what `work` reports: on a terminal as a bar, and elsewhere as a line now and then. */
export async function withProgress<Result>(
  work: (report: (label: string, share: number) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process
  const started = Date.now()
  let last = { label: '', share: 0 }
  const timer = setInterval(
    () => {
      const share = Math.min(last.share || 0, 1)
      const status = `${Math.floor(share * 100)}% ${Math.floor((Date.now() - started) / 1000)} s ${last.label}`
      if (!stderr.isTTY) return console.error(status)
      const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')
      stderr.write(`\r[${bar}] ${status}`.slice(0, stderr.columns || 80))
      stderr.clearLine(1)
    },
    stderr.isTTY ? REDRAW_MS : LOG_MS,
  )
  try {
    return await work((label, share) => (last = { label, share }))
  } finally {
    clearInterval(timer)
    if (stderr.isTTY) {
      stderr.cursorTo(0)
      stderr.clearLine(0)
    }
  }
}
