<script lang="ts">
  import { untrack, type Snippet } from 'svelte'
  import { MediaQuery } from 'svelte/reactivity'
  import { page } from '$app/state'
  import { param } from '$lib/url-state.ts'
  import { provideBrand, type Branding } from './branding.ts'
  import Footer from './Footer.svelte'
  import Header from './Header.svelte'
  import { applyPalette } from './palette.ts'
  import SearchBox from './SearchBox.svelte'
  import { t } from './texts.ts'
  import { replaceTexts } from './wording.ts'

  const { branding, children }: { branding: Branding; children: Snippet } = $props()

  provideBrand(() => branding)
  replaceTexts(untrack(() => branding.texts))

  const dark = new MediaQuery('prefers-color-scheme: dark')
  $effect(() => applyPalette(dark.current ? branding.darkColors : branding.lightColors))

  const isStart = $derived(page.url.pathname === '/whois' && !param('q'))
  // Above a request's form, the search box would pass for its first field.
  const hasSearch = $derived(!isStart && !page.url.pathname.startsWith('/whois/request'))
</script>

<div class="shell">
  <a class="skip" href="#content">{t('skip')}</a>
  <Header />
  <!-- A query keeps its last answer, which must not stand in for another record's. -->
  {#key `${page.url.pathname}?${param('q')}`}
    {#if hasSearch}<div class="search"><SearchBox /></div>{/if}
    <main id="content" class="stack">{@render children()}</main>
  {/key}
  <Footer />
</div>

<style>
  .shell {
    --gap: 1rem;
    --small: 0.875rem;
    --margin: max(1rem, (100% - 52rem) / 2);
    display: flex;
    flex-direction: column;
    min-height: 100dvh;
    font-size: 1rem;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }
  .skip:not(:focus) {
    position: absolute;
    top: -3rem;
  }
  .search {
    padding: 1.5rem var(--margin) 0;
  }
  main {
    flex: 1;
    padding: 2rem var(--margin) 3rem;
  }
  main :global(h2) {
    font-size: 1.15rem;
  }
  main :global(.button) {
    align-self: start;
    padding: 0.5rem 1rem;
    white-space: normal;
  }
  .shell :global(ul.bare) {
    padding: 0;
    list-style: none;
  }
</style>
