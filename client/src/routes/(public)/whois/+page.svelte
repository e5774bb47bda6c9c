<script lang="ts">
  import { param } from '$lib/url-state.ts'
  import PublicPage from '../PublicPage.svelte'
  import SearchBox from '../SearchBox.svelte'
  import { t } from '../texts.ts'
  import Results from './Results.svelte'

  const query = $derived(param('q'))
</script>

{#if query}
  <Results {query} />
{:else}
  <div class="stack">
    <PublicPage title={t('welcome')}>
      <p class="quiet">{t('welcomeHelp')}</p>
      <SearchBox />
    </PublicPage>
  </div>
{/if}

<style>
  div {
    margin-top: 10vh;
  }
</style>
