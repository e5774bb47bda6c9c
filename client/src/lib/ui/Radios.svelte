<!-- @component Radio buttons in a row. One with a line of `help` gets a row of its own. -->
<script lang="ts" generics="Value extends string">
  import type { Problem } from '../api/client.ts'
  import Fieldset from './Fieldset.svelte'

  interface Props {
    label: string
    hint?: string
    problem?: Problem
    choices: { value: Value; label: string; help?: string }[]
    value: Value
  }

  let { label, hint, problem, choices, value = $bindable() }: Props = $props()
  const name = $props.id()
</script>

<Fieldset role="radiogroup" aria-invalid={Boolean(problem)} {label} {hint} {problem}>
  <div class="row">
    {#each choices as choice, index (index)}
      <label class:explained={choice.help}>
        <input type="radio" {name} value={choice.value} bind:group={value} />
        {choice.label}
        {#if choice.help}<span class="quiet">{choice.help}</span>{/if}
      </label>
    {/each}
  </div>
</Fieldset>

<style>
  .row {
    gap: 0 var(--gap-large);
  }
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    column-gap: 0.5rem;
    padding: 0.3rem 0;
    cursor: pointer;
  }
  .explained {
    width: 100%;
  }
  input {
    width: 1.1em;
    height: 1lh;
  }
  span {
    grid-column: 2;
    font-size: var(--small);
  }
</style>
