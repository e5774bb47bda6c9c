<script lang="ts">
  import type { Field } from '../fields.ts'
  import { t } from '../texts.ts'
  import Value from '../Value.svelte'
  import type { Part } from './part.svelte.ts'

  const { part, field }: { part: Part; field: Field } = $props()

  const former = $derived(part.formerly(field))
</script>

{#if former}
  <div role="note">
    {t.changedFrom}
    <del><Value field={former} /></del>
    {t.changedTo}
    <ins><Value {field} /></ins>
    {#if part.isEdited(field)}
      <button type="button" class="link" onclick={() => part.reset(field)}>{t.takeTheirs}</button>
    {/if}
  </div>
{/if}

<style>
  div {
    padding: var(--gap-small) 0.5rem;
    border-left: 3px solid var(--warn);
    border-radius: var(--radius);
    background: var(--warn-wash);
    font-size: var(--small);
    overflow-wrap: anywhere;
  }
  ins {
    font-weight: 650;
    text-decoration: none;
  }
  button {
    display: flex;
  }
</style>
