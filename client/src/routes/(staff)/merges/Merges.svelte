<script lang="ts">
  import { useMerges, type MergeRowFragment } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { formatCount, formatInstant } from '$lib/format.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { param } from '$lib/url-state.ts'
  import { t } from './texts.ts'
  import UndoDialog from './UndoDialog.svelte'

  const query = useMerges(() => ({ after: param('after') }))
  let undoing = $state.raw<MergeRowFragment>()
</script>

<h2>{t.merges}</h2>
<Loaded {query}>
  {#snippet children({ merges })}
    <Table label={t.merges} rows={merges.nodes} key={({ id }) => id} empty={t.noMerges}>
      {#snippet head()}
        <th>{t.when}</th>
        <th>{t.from}</th>
        <th>{t.into}</th>
        <th class="amount">{t.moved}</th>
        <th>{t.state}</th>
      {/snippet}
      {#snippet row(merge)}
        <td class="figure">{formatInstant(merge.createdAt)}</td>
        {#each [merge.source, merge.target] as { id, name } (id)}
          <td><a href={entityPath({ type: 'ORGANIZATION', id })}>{name}</a></td>
        {/each}
        <td class="amount">{formatCount(merge.moves.length)}</td>
        <td>
          {#if merge.undoneAt}
            <span class="quiet">{t.undoneAt(formatInstant(merge.undoneAt))}</span>
          {:else}
            <button class="link" onclick={() => (undoing = merge)}>{t.undo}…</button>
          {/if}
        </td>
      {/snippet}
    </Table>
    <Pager {...merges} />
  {/snippet}
</Loaded>
{#if undoing}<UndoDialog merge={undoing} onclose={() => (undoing = undefined)} />{/if}
