<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements'
  import type { Problem } from '../api/client.ts'
  import Field from './Field.svelte'

  interface Props extends HTMLInputAttributes {
    label: string
    hint?: string | null
    problem?: Problem
    value?: string
  }

  let { label, hint, problem, value = $bindable(), ...attributes }: Props = $props()
</script>

<Field {label} {hint} {problem}>
  {#snippet children(control)}<input {...control} {...attributes} bind:value />{/snippet}
</Field>
