<script lang="ts">
  import Badge from '../../ui/Badge.svelte'
  import Problems from '../../ui/Problems.svelte'
  import { textOf } from '../fields.ts'
  import { t } from '../texts.ts'
  import type { Draft, Member } from './draft.svelte.ts'
  import Inputs from './Inputs.svelte'

  const { draft, member, ondiscard }: { draft: Draft; member: Member; ondiscard: () => void } = $props()

  const { group, part, origin } = $derived(member)
  const summary = $derived(
    group.fields
      .filter(({ type }) => type !== 'file')
      .map(textOf)
      .filter(Boolean)
      .join(' · '),
  )
</script>

<fieldset class="stack" aria-label={group.label}>
  <div class="row">
    <strong>{group.label}</strong>
    {#if origin === 'mine'}<Badge tone="accent" text={t.isNew} />{/if}
    {#if origin === 'theirs'}<Badge tone="warn" text={t.addedByOther} />{/if}
    {#if origin === 'gone'}
      <Badge tone="warn" text={t.deletedByOther} />
    {:else if origin === 'mine'}
      <button type="button" class="link" onclick={ondiscard}>{t.remove}</button>
    {:else if group.target.canDelete}
      {#if part.isRemoved}<Badge tone="bad" text={t.willBeDeleted} />{/if}
      <button type="button" class="link" onclick={() => (part.isRemoved = !part.isRemoved)}>
        {part.isRemoved ? t.keep : t.remove}
      </button>
    {/if}
  </div>
  {#if origin !== 'gone'}<Problems problems={part.otherProblems} />{/if}
  <!-- What someone else has changed must be seen before it is deleted. -->
  {#if origin === 'gone' || (part.isRemoved && !part.isChangedByOther)}
    <s class="quiet">{summary}</s>
  {:else}
    <Inputs {draft} {part} fields={group.fields} isMarked={origin !== 'mine'} />
  {/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: var(--gap);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  button {
    margin-left: auto;
  }
</style>
