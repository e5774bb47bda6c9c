<script lang="ts">
  import type { ControlAttributes } from '../../ui/Field.svelte'
  import { textsOf, type Field } from '../fields.ts'
  import { t } from '../texts.ts'
  import Value from '../Value.svelte'
  import type { Input } from './part.svelte.ts'

  interface Props {
    control: ControlAttributes
    field: Field
    disabled: boolean
    /** The stored file's path, a new file, or null for none. */
    value: Input
  }

  let { control, field, disabled, value = $bindable() }: Props = $props()

  const stored = $derived(textsOf(field.value)[0] ?? null)

  /** The control shows the file that would be sent, also after it was drawn anew. */
  function showChosen(input: HTMLInputElement): void {
    const chosen = new DataTransfer()
    if (value instanceof File) chosen.items.add(value)
    input.files = chosen.files
  }
</script>

<input
  {...control}
  type="file"
  {disabled}
  required={field.required && !value}
  onchange={({ currentTarget }) => (value = currentTarget.files?.[0] ?? stored)}
  {@attach showChosen}
/>
{#if value || stored}
  <p class="row">
    {#if !value}<span class="quiet">{t.willBeDeleted}</span>{:else if value === stored}<Value {field} />{/if}
    <button
      type="button"
      class="link"
      aria-label={value ? t.removeOne(field.label) : undefined}
      onclick={() => (value = value === stored ? null : stored)}
    >
      {value ? t.remove : t.keep}
    </button>
  </p>
{/if}

<style>
  p {
    font-size: var(--small);
  }
</style>
