<script lang="ts">
  import { usePayments, useProcessPayments, type RunResultFragment } from '$lib/api/generated.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { param } from '$lib/url-state.ts'
  import { filterInUrl } from './filter.ts'
  import Filters from './Filters.svelte'
  import PaymentTable from './PaymentTable.svelte'
  import ProcessDialog from './ProcessDialog.svelte'
  import RunResult from './RunResult.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
  const oldestFirst = $derived(param('order') === 'oldest')
  const query = usePayments(
    () => ({
      filter: filterInUrl(),
      order: oldestFirst ? 'OLDEST_FIRST' : 'NEWEST_FIRST',
      after: param('after'),
    }),
    { pollMs: 3000 },
  )
  const process = useProcessPayments()
  let run = $state.raw<RunResultFragment | null>()
  let choosingOptions = $state(false)

  async function processNow(): Promise<void> {
    run = (await process.run({ input: {} }))?.run
  }
</script>

<Page title={t.title}>
  {#snippet actions()}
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
      <PaymentTable payments={payments.nodes} {oldestFirst} />
      <Pager {...payments} />
    {/snippet}
  </Loaded>
</Page>

{#if choosingOptions}<ProcessDialog onclose={() => (choosingOptions = false)} />{/if}
