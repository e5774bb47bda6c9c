import { setTimeout as sleep } from 'node:timers/promises'
import { asRefusal } from './as-refusal.ts'
import { log } from './log.ts'

const PAUSE_AFTER_FAILURE_MS = 5000

export const logFailure = (error: unknown): void => log.error(asRefusal(error)?.message ?? error)

/** Does `work` now and after each pause, whether or not it fails. The returned function ends that, and waits for it. */
export function repeat(
  pauseMs: number,
  work: (stopping: AbortSignal) => Promise<unknown>,
): () => Promise<void> {
  const stopping = new AbortController()
  const { signal } = stopping
  async function keepGoing(): Promise<void> {
    while (!signal.aborted) {
      const pause = await work(signal).then(
        () => pauseMs,
        (error: unknown) => (logFailure(error), Math.max(pauseMs, PAUSE_AFTER_FAILURE_MS)),
      )
      await sleep(pause, null, { signal }).catch(() => {})
    }
  }
  const going = keepGoing()
  return () => (stopping.abort(), going)
}
