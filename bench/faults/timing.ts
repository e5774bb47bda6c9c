import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'

/** Nothing healthy takes this long. */
export const PATIENCE_MS = 30_000

/** Whether the condition came to hold in time. */
export async function until(
  holds: () => boolean | Promise<boolean>,
  patienceMs = PATIENCE_MS,
): Promise<boolean> {
  const deadline = Date.now() + patienceMs
  while (!(await holds())) {
    if (Date.now() > deadline) return false
    await sleep(25)
  }
  return true
}

/** Gives whole numbers below a limit. Each concurrent activity has its own, so that none disturbs another's order. */
export function dice(seed: number, activity: string): (limit: number) => number {
  let throws = 0
  return (limit) =>
    createHash('sha256').update(`${seed} ${activity} ${throws++}`).digest().readUInt32BE() % limit
}
