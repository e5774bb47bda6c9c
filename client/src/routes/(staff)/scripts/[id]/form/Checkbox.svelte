<script lang="ts">
  import type { Problem } from '$lib/api/client.ts'
  import FieldNotes from '$lib/ui/FieldNotes.svelte'

  interface Props {
    label: string
    hint: string
    problem?: Problem
    checked: boolean
  }

  let { label, hint, problem, checked = $bindable() }: Props = $props()
  const id = $props.id()
</script>

<div>
  <label class="check">
    <input type="checkbox" aria-describedby={id} aria-invalid={Boolean(problem)} bind:checked />
    {label}
  </label>
  <FieldNotes {id} {hint} {problem} />
</div>

<style>
  label {
    font-weight: 550;
  }
</style>
