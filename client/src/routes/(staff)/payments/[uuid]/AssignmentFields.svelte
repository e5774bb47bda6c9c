<!-- @component The choice of a processor, and the fields that it asks for. -->
<script lang="ts">
  import type { Problem } from '$lib/api/client.ts'
  import Autocomplete from '$lib/ui/Autocomplete.svelte'
  import Field from '$lib/ui/Field.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { objectiveLabel } from '../texts.ts'
  import type { AssignmentDraft } from './assignment-draft.svelte.ts'
  import { t } from './texts.ts'

  const { draft, problems }: { draft: AssignmentDraft; problems: Problem[] } = $props()
</script>

<SelectField
  label={t.assignAs}
  options={draft.processors.map(({ name, defaultObjective }) => [
    name,
    `${objectiveLabel(defaultObjective)} (${name})`,
  ])}
  bind:value={() => draft.processor?.name, (name) => (draft.picked = name)}
/>
{#each draft.processor?.assignmentFields ?? [] as { name, label, helpText, type, required, choices } (name)}
  <Field {label} hint={helpText} problem={problems.find(({ field }) => field === name)}>
    {#snippet children(control)}
      {#if choices}
        <Autocomplete {control} {choices} bind:value={draft.values[name]} />
      {:else}
        <input
          {...control}
          type={type === 'DATE' ? 'date' : 'text'}
          inputmode={type === 'DECIMAL' ? 'decimal' : undefined}
          {required}
          bind:value={draft.values[name]}
        />
      {/if}
    {/snippet}
  </Field>
{/each}
