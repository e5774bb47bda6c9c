<script lang="ts">
  import { useIxfPostMortem } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { formatInstant } from '$lib/format.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import { param } from '$lib/url-state.ts'
  import RollBackDialog from '../../RollBackDialog.svelte'
  import StepTable from '../../StepTable.svelte'
  import { t } from '../../texts.ts'

  const { id, canRollBack }: { id: string; canRollBack: boolean } = $props()

  const query = useIxfPostMortem(() => ({ id, after: param('after') }))
  const changes = $derived(query.data?.network?.ixfChanges)
  let rollingBack = $state<string>()
</script>

<p class="quiet">{t.aboutPostMortem}</p>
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
    {#snippet trailing({ importId, rolledBack })}
      <div class="row">
        {importId}
        {#if rolledBack}
          <Badge tone="accent" text={t.states.ROLLED_BACK} />
        {:else if canRollBack}
          <button class="link" onclick={() => (rollingBack = importId)}>{t.rollBack}…</button>
        {/if}
      </div>
    {/snippet}
  </StepTable>
  {#if changes}<Pager {...changes} />{/if}
</Loaded>
{#if rollingBack}<RollBackDialog id={rollingBack} onclose={() => (rollingBack = undefined)} />{/if}
