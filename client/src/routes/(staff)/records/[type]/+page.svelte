<script lang="ts">
  import { newPath } from '$lib/entity/paths.ts'
  import Page from '$lib/ui/Page.svelte'
  import OfKind from '../OfKind.svelte'
  import RecordList from '../RecordList.svelte'
  import SignInHint from '../SignInHint.svelte'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'

  const { params }: PageProps = $props()
</script>

<OfKind slug={params.type}>
  {#snippet children(kind)}
    <Page title={kind.plural}>
      {#snippet actions()}
        {#if kind.blank}<a class="button primary" href={newPath(kind.type)}>{t.new}</a>{/if}
      {/snippet}
      {#if kind.canList}
        <RecordList {kind} />
      {:else}
        <p class="quiet">{t.mayNotList}</p>
        <SignInHint />
      {/if}
    </Page>
  {/snippet}
</OfKind>
