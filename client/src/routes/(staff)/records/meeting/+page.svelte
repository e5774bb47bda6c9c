<script lang="ts">
  import { useMeetingNetworks } from '$lib/api/generated.ts'
  import LinkParam from '$lib/entity/LinkParam.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import { param } from '$lib/url-state.ts'
  import Places from './Places.svelte'
  import { t } from './texts.ts'

  const ids = $derived({ id: param('network') ?? '', otherId: param('other') ?? '' })
  const hasBoth = $derived(Boolean(ids.id && ids.otherId))
  const query = useMeetingNetworks(() => ids, { when: () => hasBoth })
</script>

<Page title={t.title}>
  <p class="quiet">{t.intro}</p>
  <div class="columns">
    <LinkParam name="network" label={t.network} type="NETWORK" />
    <LinkParam name="other" label={t.other} type="NETWORK" />
  </div>
  {#if hasBoth}
    <Loaded {query}>
      {#snippet children({ network, other })}
        {#if network && other}<Places asn={network.asn} otherAsn={other.asn} />{:else}<p>{t.missing}</p>{/if}
      {/snippet}
    </Loaded>
  {/if}
</Page>
