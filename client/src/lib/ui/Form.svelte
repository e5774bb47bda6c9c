<!-- @component A form for one mutation. It shows the errors that belong to none of its `fields`. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { Problem } from '../api/client.ts'
  import Problems from './Problems.svelte'

  interface Props {
    mutation: { pending: boolean; problems: Problem[] }
    fields?: string[]
    submitLabel: string
    onsubmit: () => unknown
    children?: Snippet
    actions?: Snippet
  }

  const { mutation, fields = [], submitLabel, onsubmit, children, actions }: Props = $props()

  let form: HTMLFormElement

  // In a tall form the refused field may be far above the button.
  $effect(() => {
    if (mutation.problems.length > 0)
      form.querySelector('[aria-invalid=true], [role=alert]')?.scrollIntoView({ block: 'nearest' })
  })

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (!mutation.pending) onsubmit()
  }
</script>

<form bind:this={form} class="stack" onsubmit={submit} aria-busy={mutation.pending}>
  {@render children?.()}
  <Problems problems={mutation.problems.filter(({ field }) => !field || !fields.includes(field))} />
  <div class="row">
    <button class="primary" aria-disabled={mutation.pending}>
      {submitLabel}{mutation.pending ? '…' : ''}
    </button>
    {@render actions?.()}
  </div>
</form>
