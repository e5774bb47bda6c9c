<script lang="ts">
  import type { HTMLSelectAttributes } from 'svelte/elements'
  import type { Problem } from '../api/client.ts'
  import Field from './Field.svelte'

  interface Props extends HTMLSelectAttributes {
    label: string
    problem?: Problem
    options: (readonly [value: string, label: string])[]
    value: string | undefined
  }

  let { label, problem, options, value = $bindable(), ...attributes }: Props = $props()
</script>

<Field {label} {problem}>
  {#snippet children(control)}
    <select {...control} {...attributes} bind:value>
      {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  {/snippet}
</Field>
