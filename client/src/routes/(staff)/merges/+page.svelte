<script lang="ts">
  import { useSignedIn } from '$lib/session.ts'
  import Page from '$lib/ui/Page.svelte'
  import Merges from './Merges.svelte'
  import NewMerge from './NewMerge.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
</script>

<Page title={t.title}>
  {#if session().canMerge}
    <NewMerge />
    <Merges />
  {:else}
    <p class="quiet">{t.mayNotMerge}</p>
  {/if}
</Page>
