<!-- @component Radio buttons, each explained in a line. -->
<script lang="ts" generics="Value extends string">
  import type { Problem } from '$lib/api/client.ts'

  interface Props {
    label: string
    choices: { value: Value; label: string; help: string }[]
    problem?: Problem
    value: Value
  }

  let { label, choices, problem, value = $bindable() }: Props = $props()
  const id = $props.id()
</script>

<fieldset role="radiogroup" aria-invalid={Boolean(problem)} aria-describedby="{id}-problem">
  <legend>{label}</legend>
  {#each choices as choice (choice.value)}
    <label>
      <input type="radio" name={id} value={choice.value} bind:group={value} />
      {choice.label}
      <span class="quiet">{choice.help}</span>
    </label>
  {/each}
  <div id="{id}-problem">
    {#if problem}<p role="alert">{problem.message}</p>{/if}
  </div>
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
    font-weight: 550;
  }
  legend,
  span,
  p {
    font-size: var(--small);
  }
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    column-gap: 0.6rem;
    padding: 0.3rem 0;
    cursor: pointer;
  }
  input {
    width: 1.1rem;
    height: 1lh;
    min-height: 0;
    margin: 0;
    accent-color: var(--accent);
  }
  span {
    grid-column: 2;
  }
  p {
    color: var(--bad);
  }
</style>
