<script lang="ts">
  import type { Problem } from '$lib/api/client.ts'
  import Notes from './Notes.svelte'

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
  <Notes {id} {hint} {problem} />
</div>

<style>
  label {
    font-weight: 550;
  }
</style>
