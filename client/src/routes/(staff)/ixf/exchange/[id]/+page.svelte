<script lang="ts">
  import { useIxfExchange } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { common } from '$lib/texts.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import { param } from '$lib/url-state.ts'
  import { t } from '../../texts.ts'
  import type { PageProps } from './$types'
  import Feed from './Feed.svelte'
  import Import from './Import.svelte'
  import Imports from './Imports.svelte'

  const { params }: PageProps = $props()

  const query = useIxfExchange(() => ({ id: params.id }))
  const importId = $derived(param('import'))
</script>

<Loaded {query}>
  {#snippet children({ exchange, canRollBack })}
    {#if exchange}
      <Page title={t.title(exchange.name)}>
        {#snippet actions()}<a href={entityPath({ type: 'EXCHANGE', id: exchange.id })}>
            {t.toExchange}
          </a>{/snippet}
        {#key `${exchange.id} ${importId}`}
          {#if !exchange.canImport}
            <p class="quiet">{t.mayNotImport}</p>
          {:else if importId}
            <Import exchangeId={exchange.id} id={importId} {canRollBack} />
          {:else}
            <Feed {exchange} />
            <Imports id={exchange.id} />
          {/if}
        {/key}
      </Page>
    {:else}
      <Page title={common.notFound}><a href="/records">{common.home}</a></Page>
    {/if}
  {/snippet}
</Loaded>
