<!-- @component Picks a record, whose id lives in the URL. -->
<script lang="ts">
  import type { EntityType } from '../api/generated.ts'
  import Field from '../ui/Field.svelte'
  import { param, setParams } from '../url-state.ts'
  import LinkInput from './edit/LinkInput.svelte'
  import { textsOf } from './fields.ts'

  const { name, label, hint, type }: { name: string; label: string; hint?: string; type: EntityType } =
    $props()
</script>

<Field {label} {hint}>
  {#snippet children(control)}
    <LinkInput {control} {type} bind:ids={() => textsOf(param(name)), ([id]) => setParams({ [name]: id })} />
  {/snippet}
</Field>
