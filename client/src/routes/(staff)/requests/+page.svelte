<script lang="ts">
  import { usePublicRequests } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import { param } from '$lib/url-state.ts'
  import { filterInUrl, stateInUrl } from './filter.ts'
  import Filters from './Filters.svelte'
  import RequestTable from './RequestTable.svelte'
  import { t } from './texts.ts'

  const query = usePublicRequests(() => ({ filter: filterInUrl(), after: param('after') }), {
    pollMs: 10_000,
  })
</script>

<Page title={t.title}>
  <Filters />
  <Loaded {query}>
    {#snippet children({ publicRequests })}
      <RequestTable
        label={t.title}
        requests={publicRequests.nodes}
        empty={stateInUrl() === 'OPEN' ? t.noneOpen : t.none}
      />
      <Pager {...publicRequests} />
    {/snippet}
  </Loaded>
</Page>
