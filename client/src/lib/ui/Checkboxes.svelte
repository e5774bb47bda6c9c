<script lang="ts" generics="Value extends string">
  import type { Problem } from '../api/client.ts'
  import Fieldset from './Fieldset.svelte'

  interface Props {
    label: string
    hint?: string
    problem?: Problem
    choices: { value: Value; label: string }[]
    /** Those that are not among the choices stay as they are. */
    values: Value[]
  }

  let { label, hint, problem, choices, values = $bindable() }: Props = $props()

  function set(value: Value, isOn: boolean): void {
    values = isOn ? [...values, value] : values.filter((other) => other !== value)
  }
</script>

<Fieldset {label} {hint} {problem}>
  <div>
    {#each choices as choice (choice.value)}
      <label class="check">
        <input
          type="checkbox"
          aria-invalid={Boolean(problem)}
          bind:checked={() => values.includes(choice.value), (isOn) => set(choice.value, isOn)}
        />
        {choice.label}
      </label>
    {/each}
  </div>
</Fieldset>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr));
    gap: 0.25rem var(--gap);
    max-height: 20rem;
    margin-inline: -0.25rem;
    padding: 0.4rem 0.25rem;
    overflow-y: auto;
  }
</style>
