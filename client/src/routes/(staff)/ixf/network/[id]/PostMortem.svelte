<script lang="ts">
  import { useIxfPostMortem } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { formatInstant } from '$lib/format.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import { param } from '$lib/url-state.ts'
  import StepTable from '../../StepTable.svelte'
  import { t } from '../../texts.ts'

  const { id, canRollBack }: { id: string; canRollBack: boolean } = $props()

  const query = useIxfPostMortem(() => ({ id, after: param('after') }))
  const changes = $derived(query.data?.network?.ixfChanges)
</script>

<p class="quiet">{t.aboutPostMortem} {canRollBack ? t.rollBackThere : ''}</p>
<Loaded {query}>
  <StepTable
    label={t.postMortem}
    steps={changes?.nodes ?? []}
    empty={t.untouched}
    first={[t.when, t.exchange]}
    last={t.number}
  >
    {#snippet leading({ at, exchange })}
      <td class="figure">{formatInstant(at)}</td>
      <td><a href={entityPath({ type: 'EXCHANGE', id: exchange.id })}>{exchange.name}</a></td>
    {/snippet}
    {#snippet trailing({ importId, exchange, rolledBack })}
      <div class="row">
        {#if canRollBack}
          <a class="figure" href="/ixf/exchange/{exchange.id}?import={importId}">{t.importOf(importId)}</a>
        {:else}
          {importId}
        {/if}
        {#if rolledBack}<Badge tone="accent" text={t.states.ROLLED_BACK} />{/if}
      </div>
    {/snippet}
  </StepTable>
  {#if changes}<Pager {...changes} />{/if}
</Loaded>
