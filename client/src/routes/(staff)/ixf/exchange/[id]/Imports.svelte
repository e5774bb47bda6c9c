<script lang="ts">
  import { useIxfImports } from '$lib/api/generated.ts'
  import { formatCount, formatInstant } from '$lib/format.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { hrefWith, param } from '$lib/url-state.ts'
  import { t } from '../../texts.ts'
  import StateBadge from './StateBadge.svelte'

  const { id }: { id: string } = $props()

  const query = useIxfImports(() => ({ id, after: param('after') }))
  const imports = $derived(query.data?.exchange?.ixfImports)
</script>

<h2>{t.imports}</h2>
<Loaded {query}>
  <Table label={t.imports} rows={imports?.nodes ?? []} key={({ id }) => id} empty={t.noImports}>
    {#snippet head()}
      <th>{t.number}</th>
      <th>{t.when}</th>
      <th>{t.state}</th>
      <th class="amount">{t.rows}</th>
      <th class="amount">{t.changes}</th>
      <th class="amount">{t.proposals}</th>
    {/snippet}
    {#snippet row({ id, createdAt, state, error, rows, applied, proposed })}
      <td><a href={hrefWith({ import: id })}>{t.importOf(id)}</a></td>
      <td class="figure">{formatInstant(createdAt)}</td>
      <td><StateBadge {state} /> <span lang="en">{error}</span></td>
      {#each [rows, applied, proposed] as count, index (index)}<td class="amount">
          {formatCount(count)}
        </td>{/each}
    {/snippet}
  </Table>
  {#if imports}<Pager {...imports} />{/if}
</Loaded>
