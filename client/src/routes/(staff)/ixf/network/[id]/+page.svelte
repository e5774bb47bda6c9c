<script lang="ts">
  import { useIxfNetworkAccess } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { common } from '$lib/texts.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Tabs from '$lib/ui/Tabs.svelte'
  import { hrefWith, param } from '$lib/url-state.ts'
  import { t } from '../../texts.ts'
  import type { PageProps } from './$types'
  import PostMortem from './PostMortem.svelte'
  import Previews from './Previews.svelte'
  import Review from './Review.svelte'

  const { params }: PageProps = $props()

  const TABS = [
    [undefined, t.review],
    ['preview', t.preview],
    ['post-mortem', t.postMortem],
  ] as const

  const query = useIxfNetworkAccess(() => ({ id: params.id }))
  const open = $derived(TABS.find(([tab]) => tab === param('tab'))?.[0])
</script>

<Loaded {query}>
  {#snippet children({ network, canRollBack })}
    {#if network}
      {@const { id } = network}
      <Page title={t.title(network.name)}>
        {#snippet badge()}<span class="quiet">AS{network.asn}</span>{/snippet}
        {#snippet actions()}<a href={entityPath({ type: 'NETWORK', id })}>{t.toNetwork}</a>{/snippet}
        {#if network.canReview}
          <Tabs
            label={t.tools}
            current={hrefWith({ tab: open })}
            tabs={TABS.map(([tab, text]) => [hrefWith({ tab }), text])}
          />
          {#key id}
            {#if open === 'preview'}
              <Previews {id} />
            {:else if open === 'post-mortem'}
              <PostMortem {id} {canRollBack} />
            {:else}
              <p class="quiet">{network.allowIxpUpdate ? t.allowsUpdates : t.reviewsUpdates}</p>
              <Review {id} />
            {/if}
          {/key}
        {:else}
          <p class="quiet">{t.mayNotReview}</p>
        {/if}
      </Page>
    {:else}
      <Page title={common.notFound}><a href="/records">{common.home}</a></Page>
    {/if}
  {/snippet}
</Loaded>
