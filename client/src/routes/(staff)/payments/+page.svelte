<script lang="ts">
  import {
    usePayments,
    useProcessPayments,
    type PaymentRowFragment,
    type RunResultFragment,
  } from '$lib/api/generated.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { param } from '$lib/url-state.ts'
  import BulkAssignment from './BulkAssignment.svelte'
  import { exportUrl, filterInUrl } from './filter.ts'
  import Filters from './Filters.svelte'
  import PaymentTable from './PaymentTable.svelte'
  import ProcessDialog from './ProcessDialog.svelte'
  import RunResult from './RunResult.svelte'
  import { t } from './texts.ts'

  const COUNT_UP_TO = 1000
  const session = useSignedIn()
  const oldestFirst = $derived(param('order') === 'oldest')
  const query = usePayments(
    () => ({
      filter: filterInUrl(),
      order: oldestFirst ? 'OLDEST_FIRST' : 'NEWEST_FIRST',
      after: param('after'),
      countUpTo: COUNT_UP_TO,
    }),
    { pollMs: 3000 },
  )
  const process = useProcessPayments()
  let run = $state.raw<RunResultFragment | null>()
  let choosingOptions = $state(false)
  let selected = $state<string[]>([])
  let assigning = $state.raw<PaymentRowFragment[]>()
  const chosen = $derived(
    query.data?.payments.nodes.filter(
      ({ uuid, state }) => state !== 'PROCESSED' && selected.includes(uuid),
    ) ?? [],
  )

  async function processNow(): Promise<void> {
    run = (await process.run({ input: {} }))?.run
  }
</script>

<Page title={t.title}>
  {#snippet actions()}
    {#if chosen.length > 0}<button class="primary" onclick={() => (assigning = chosen)}>
        {t.assignSelected(chosen.length)}
      </button>{/if}
    <a class="button" href={exportUrl()} download>{t.export}</a>
    {#if session().canImport}<a class="button" href="/statements">{t.upload}</a>{/if}
    {#if session().canProcess}
      <button onclick={() => (choosingOptions = true)}>{t.moreOptions}</button>
      <button class="primary" disabled={process.pending} onclick={processNow}>
        {t.processNow}{process.pending ? '…' : ''}
      </button>
    {/if}
  {/snippet}

  <Problems problems={process.problems} />
  {#if run}<RunResult {run} />{/if}
  <Filters />
  <Loaded {query}>
    {#snippet children({ payments })}
      <PaymentTable payments={payments.nodes} {oldestFirst} bind:selected />
      <Pager {...payments} countedUpTo={COUNT_UP_TO} />
    {/snippet}
  </Loaded>
</Page>

{#if choosingOptions}<ProcessDialog onclose={() => (choosingOptions = false)} />{/if}
{#if assigning}<BulkAssignment payments={assigning} onclose={() => (assigning = undefined)} />{/if}
