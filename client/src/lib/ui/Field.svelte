<!-- @component A label, a hint and an error around any control. Spread the snippet's argument on the control. -->
<script lang="ts" module>
  export interface ControlAttributes {
    id: string
    'aria-invalid': boolean
    'aria-describedby': string
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { Problem } from '../api/client.ts'
  import FieldNotes from './FieldNotes.svelte'

  interface Props {
    label: string
    hint?: string | null
    problem?: Problem
    children: Snippet<[ControlAttributes]>
  }

  const { label, hint, problem, children }: Props = $props()
  const id = $props.id()
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children({ id, 'aria-invalid': Boolean(problem), 'aria-describedby': `${id}-notes` })}
  <FieldNotes id="{id}-notes" {hint} {problem} />
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 0.2rem;
    min-width: 0;
  }
  label {
    font-size: var(--small);
    font-weight: 550;
  }
</style>
