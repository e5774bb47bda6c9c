<script lang="ts">
  import { useWebhook, type WebhookDeliveryState } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import { param } from '$lib/url-state.ts'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'
  import Actions from './Actions.svelte'
  import Deliveries from './Deliveries.svelte'
  import Summary from './Summary.svelte'

  const { params }: PageProps = $props()

  const STATES: WebhookDeliveryState[] = ['PENDING', 'DELIVERED', 'FAILED']
  const state = $derived(STATES.find((each) => each === param('state')))
  const query = useWebhook(() => ({ id: params.id, state, after: param('after') }), { pollMs: 2000 })
</script>

<Loaded {query}>
  {#snippet children({ webhook })}
    {#if webhook}
      <Page title={webhook.name}>
        {#snippet badge()}{#if webhook.paused}<Badge tone="warn" text={t.paused} />{/if}{/snippet}
        {#snippet actions()}<Actions {webhook} />{/snippet}
        {#if webhook.paused}<Notice tone="warn">{t.whilePaused}</Notice>{/if}
        <Summary {webhook} />
        <Deliveries {webhook} deliveries={webhook.deliveries.nodes} />
        <Pager {...webhook.deliveries} />
      </Page>
    {:else}
      <Page title={t.missing}><a href="/webhooks">{t.title}</a></Page>
    {/if}
  {/snippet}
</Loaded>
