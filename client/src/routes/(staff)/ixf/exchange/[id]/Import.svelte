<script lang="ts">
  import { goto } from '$app/navigation'
  import { useConfirmIxfImport, useIxfImport } from '$lib/api/generated.ts'
  import { formatCount, formatInstant } from '$lib/format.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import { hrefWith, param } from '$lib/url-state.ts'
  import Dropped from '../../Dropped.svelte'
  import RollBackDialog from '../../RollBackDialog.svelte'
  import StepTable from '../../StepTable.svelte'
  import { t } from '../../texts.ts'
  import StateBadge from './StateBadge.svelte'

  const { exchangeId, id, canRollBack }: { exchangeId: string; id: string; canRollBack: boolean } = $props()

  const query = useIxfImport(() => ({ exchangeId, id, after: param('after') }))
  const found = $derived(query.data?.exchange?.ixfImport)
  const confirmation = useConfirmIxfImport()
  let isRollingBack = $state(false)

  async function confirm(): Promise<void> {
    const made = (await confirmation.run({ id }))?.import
    if (made) await goto(hrefWith({ import: made.id }))
  }
</script>

<p><a href={hrefWith({ import: null })}>{t.allImports}</a></p>
<Loaded {query}>
  {#if found}
    {@const { state, error, changes } = found}
    <Card>
      <div class="row">
        <h2>{t.importOf(id)}</h2>
        <StateBadge {state} />
        {#if canRollBack && state === 'APPLIED' && changes.totalCount > 0}
          <button class="danger" onclick={() => (isRollingBack = true)}>{t.rollBack}…</button>
        {/if}
      </div>
      <Facts
        facts={[
          [t.when, formatInstant(found.createdAt)],
          [t.rows, error ? null : formatCount(found.rows)],
          [t.changes, error ? null : formatCount(found.applied)],
          [t.proposals, error ? null : formatCount(found.proposed)],
        ]}
      />
      {#if error}<Notice tone="bad">{t.failed} {error}</Notice>{/if}
      {#if state === 'WAITING'}
        <Notice tone="warn">{t.waits}</Notice>
        <Form mutation={confirmation} submitLabel={t.confirm} onsubmit={confirm} />
      {/if}
      <Dropped problems={found.problems} />
    </Card>
    {#if state === 'APPLIED' || state === 'ROLLED_BACK'}
      <StepTable label={t.changes} steps={changes.nodes} last={state === 'ROLLED_BACK' ? t.state : undefined}>
        {#snippet trailing({ rolledBack })}
          <Badge
            tone={rolledBack ? 'accent' : 'warn'}
            text={rolledBack ? t.states.ROLLED_BACK : t.leftAlone}
          />
        {/snippet}
      </StepTable>
      <Pager {...changes} />
    {/if}
  {:else}
    <p class="quiet">{t.noSuchImport}</p>
  {/if}
</Loaded>
{#if isRollingBack}<RollBackDialog {id} onclose={() => (isRollingBack = false)} />{/if}

<style>
  button {
    margin-left: auto;
  }
</style>
