<script lang="ts">
  import type { Problem } from '../../api/client.ts'
  import { describeReason } from '../../reasons.ts'
  import type { Choice } from '../fields.ts'

  interface Props {
    label: string
    hint: string
    problem?: Problem
    choices: Choice[]
    values: string[]
  }

  let { label, hint, problem, choices, values = $bindable() }: Props = $props()
  const id = $props.id()

  function set(value: string, isOn: boolean): void {
    values = isOn ? [...values, value] : values.filter((other) => other !== value)
  }
</script>

<fieldset aria-describedby={id}>
  <legend>{label}</legend>
  <div class="boxes">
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
  <div {id}>
    {#if problem}<p class="problem" role="alert">{describeReason(problem)}</p>{/if}
    {#if hint}<p class="quiet">{hint}</p>{/if}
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
  p {
    font-size: var(--small);
  }
  .boxes {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr));
    gap: 0.25rem var(--gap);
    max-height: 20rem;
    margin-inline: -0.25rem;
    padding: 0.4rem 0.25rem;
    overflow-y: auto;
  }
  .problem {
    color: var(--bad);
  }
</style>
