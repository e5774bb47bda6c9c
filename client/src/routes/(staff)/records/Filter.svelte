<script lang="ts">
  import type { RecordFilterFragment } from '$lib/api/generated.ts'
  import Choices from '$lib/entity/edit/Choices.svelte'
  import LinkInput from '$lib/entity/edit/LinkInput.svelte'
  import { textsOf } from '$lib/entity/fields.ts'
  import { common } from '$lib/texts.ts'
  import Field from '$lib/ui/Field.svelte'
  import ParamField from '$lib/ui/ParamField.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { param, setParams } from '$lib/url-state.ts'

  const { filter }: { filter: RecordFilterFragment } = $props()

  const { name, label, type, loader, entityType } = $derived(filter)
  const values = $derived(textsOf(param(name)))
  const set = (value?: string): void => setParams({ [name]: value })
</script>

{#if loader}
  <Choices {loader} known={values.map((value) => ({ value, label: value }))}>
    {#snippet children(choices)}
      <SelectField
        {label}
        options={[['', common.any], ...choices.map((choice) => [choice.value, choice.label] as const)]}
        bind:value={() => values[0] ?? '', set}
      />
    {/snippet}
  </Choices>
{:else if entityType}
  <Field {label}>
    {#snippet children(control)}
      <LinkInput {control} type={entityType} bind:ids={() => values, ([id]) => set(id)} />
    {/snippet}
  </Field>
{:else}
  <ParamField {name} {label} type={type === 'date' ? 'date' : 'text'} maxlength={200} />
{/if}
