import type { Problem } from '$lib/api/client.ts'
import {
  useScriptRunUpdates,
  type ScriptLogLineFragment,
  type ScriptRunStateFragment,
  type ScriptRunUpdatesSubscription,
} from '$lib/api/generated.ts'

/** An update with this many lines has more behind it, even if the run has ended. */
const FULL_UPDATE = 2000

/** Follows a run until it has ended and its whole log is here. */
export class LiveRun {
  state = $state.raw<ScriptRunStateFragment>()
  lines = $state.raw<ScriptLogLineFragment[]>([])
  isComplete = $state(false)
  readonly #updates: ReturnType<typeof useScriptRunUpdates>

  constructor(id: () => string) {
    this.#updates = useScriptRunUpdates(() => ({ id: id(), after: this.#lastNumber }), {
      when: () => !this.isComplete,
      ondata: (data) => this.#take(data),
    })
  }

  get problem(): Problem | undefined {
    return this.#updates.problem
  }

  get #lastNumber(): number {
    return this.lines.at(-1)?.number ?? 0
  }

  #take({ scriptRunUpdates: { run, lines } }: ScriptRunUpdatesSubscription): void {
    const fresh = lines.filter(({ number }) => number > this.#lastNumber)
    if (fresh.length > 0) this.lines = this.lines.concat(fresh)
    this.state = run
    this.isComplete = run.finishedAt !== null && lines.length < FULL_UPDATE
  }
}
