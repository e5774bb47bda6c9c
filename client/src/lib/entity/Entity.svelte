<!-- @component Any record, as the server describes it: shown, edited in place, created or deleted. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte'
  import type { EntityFragment, EntityType } from '../api/generated.ts'
  import { common } from '../texts.ts'
  import Deleted from './Deleted.svelte'
  import DeleteDialog from './DeleteDialog.svelte'
  import type { Blank } from './edit/draft.svelte.ts'
  import Editor from './edit/Editor.svelte'
  import { t } from './texts.ts'
  import View from './View.svelte'

  interface Props {
    /** A record, a blank form for a new one, or null when there is none. Key the component by the record's id. */
    entity: EntityFragment | Blank | null
    /** Whether deletion is soft for its type. */
    canRestore?: boolean
    /** The types of group that the page lists elsewhere. */
    listedApart?: EntityType[]
    /** The id is a new one after creating or renaming. */
    onsaved?: (entity: EntityFragment) => void
    oncancel?: () => void
    ondeleted?: () => void
    /** What stands before the buttons. */
    toolbar?: Snippet
  }

  const {
    entity,
    canRestore = false,
    listedApart = [],
    onsaved,
    oncancel,
    ondeleted,
    toolbar,
  }: Props = $props()

  // A save's answer stands in until the page has asked again.
  let latest = $derived(entity)
  const stored = $derived(latest && 'id' in latest ? latest : null)
  const canEdit = $derived(stored?.fields.some(({ readonly }) => !readonly))
  let mode = $state<'reading' | 'editing' | 'saved' | 'deleting'>('reading')
  const isEditing = $derived(mode === 'editing' || (latest !== null && !stored))
  let editButton = $state<HTMLButtonElement>()

  async function finish(saved?: EntityFragment | null): Promise<void> {
    mode = saved === undefined ? 'reading' : 'saved'
    if (saved !== undefined) latest = saved
    if (saved) onsaved?.(saved)
    else oncancel?.()
    await tick()
    editButton?.focus()
  }

  function finishDeleting(): void {
    mode = 'reading'
    ondeleted?.()
  }
</script>

{#if toolbar || canEdit || stored?.canDelete}
  <div class="row">
    {@render toolbar?.()}
    <span class="status" role="status">{mode === 'saved' ? common.saved : ''}</span>
    {#if stored && !isEditing}
      {#if stored.canDelete}
        <button class="danger" onclick={() => (mode = 'deleting')}>{common.delete}…</button>
      {/if}
      {#if canEdit}
        <button class="primary" bind:this={editButton} onclick={() => (mode = 'editing')}>
          {common.edit}
        </button>
      {/if}
    {/if}
  </div>
{/if}
{#if isEditing}
  <Editor entity={latest} onsaved={finish} oncancel={() => finish()} />
{:else if stored}
  {#if stored.isDeleted}<Deleted entity={stored} />{/if}
  <View fields={stored.fields} {listedApart} />
  {#if mode === 'deleting'}<DeleteDialog
      entity={stored}
      {canRestore}
      ondeleted={finishDeleting}
      onclose={() => (mode = 'reading')}
    />{/if}
{:else}
  <p class="quiet">{t.missing}</p>
{/if}

<style>
  .row {
    min-height: 2rem;
  }
  .status {
    margin-left: auto;
    color: var(--good);
  }
</style>
