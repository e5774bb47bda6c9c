<script lang="ts">
  import type { Problem } from '$lib/api/client.ts'
  import type { Choice } from '$lib/entity/fields.ts'
  import Notes from './Notes.svelte'

  interface Props {
    label: string
    hint: string
    problem?: Problem
    choices: Choice[]
    value: string
  }

  let { label, hint, problem, choices, value = $bindable() }: Props = $props()
  const id = $props.id()
</script>

<fieldset aria-describedby={id}>
  <legend>{label}</legend>
  <div class="row">
    {#each choices as choice, index (index)}
      <label class="check">
        <input
          type="radio"
          name={id}
          data-invalid={Boolean(problem)}
          checked={value === choice.value}
          onchange={() => (value = choice.value)}
        />
        {choice.label}
      </label>
    {/each}
  </div>
  <Notes {id} {hint} {problem} />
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
  .row {
    gap: 0.25rem var(--gap-large);
    padding-block: 0.4rem;
  }
</style>
