<!-- @component A slider cannot be empty or exact, so a box for the number goes with it. -->
<script lang="ts">
  import type { ScriptVariableFragment } from '$lib/api/generated.ts'
  import { plainDecimal } from '$lib/format.ts'
  import type { ControlAttributes } from '$lib/ui/Field.svelte'

  interface Props {
    control: ControlAttributes
    variable: ScriptVariableFragment
    value: string
  }

  let { control, variable, value = $bindable() }: Props = $props()

  const { kind, label, min, max } = $derived(variable)
</script>

<div class="row">
  <input {...control} class="number" autocomplete="off" bind:value />
  <input
    type="range"
    aria-label={label}
    {min}
    {max}
    step={kind === 'integer' ? 1 : 0.01}
    value={plainDecimal(value) ?? min}
    oninput={({ currentTarget }) => (value = currentTarget.value)}
  />
</div>

<style>
  .number {
    width: 11rem;
  }
  [type='range'] {
    flex: 1;
    padding: 0;
    border: 0;
    accent-color: var(--accent);
  }
</style>
