import { untrack } from 'svelte'
import type { Problem } from '../api/client.ts'

interface AsRead<Holder> {
  readonly holder: Holder
  /** Whether the last save was refused because someone else had saved first. */
  readonly isConflict: boolean
}

/** Whose grants are being edited, as the person saw them. It catches up only after a conflict, which the form must show. */
export function asRead<Holder>(latest: () => Holder, save: { readonly problems: Problem[] }): AsRead<Holder> {
  let holder = $state.raw(untrack(latest))
  const isConflict = $derived(save.problems.some(({ code }) => code === 'CONFLICT'))
  $effect(() => {
    if (isConflict) holder = latest()
  })
  return {
    get holder() {
      return holder
    },
    get isConflict() {
      return isConflict
    },
  }
}
