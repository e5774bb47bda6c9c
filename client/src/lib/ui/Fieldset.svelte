<!-- @component A label, a hint and an error around several controls. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { HTMLFieldsetAttributes } from 'svelte/elements'
  import type { Problem } from '../api/client.ts'
  import FieldNotes from './FieldNotes.svelte'

  interface Props extends HTMLFieldsetAttributes {
    label: string
    hint?: string
    problem?: Problem
    children: Snippet
  }

  const { label, hint, problem, children, ...attributes }: Props = $props()
  const id = $props.id()
</script>

<fieldset aria-describedby={id} {...attributes}>
  <legend>{label}</legend>
  {@render children()}
  <FieldNotes {id} {hint} {problem} />
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
    font-size: var(--small);
    font-weight: 550;
  }
</style>
