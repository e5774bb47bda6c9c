<!-- @component The frame of a page for someone who is not signed in. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { switchLanguage } from '../language.ts'
  import { common } from '../texts.ts'
  import Card from '../ui/Card.svelte'

  const { title, children, links }: { title: string; children: Snippet; links: Snippet } = $props()
</script>

<svelte:head><title>{title} · regdesk</title></svelte:head>

<main class="stack">
  <div class="row">
    <h1>regdesk</h1>
    <button class="link" onclick={switchLanguage}>{common.otherLanguage}</button>
  </div>
  <Card {title}>{@render children()}</Card>
  <div class="stack links">{@render links()}</div>
</main>

<style>
  main {
    max-width: 25rem;
    margin: 14vh auto 0;
    padding: 1rem;
    overflow-wrap: anywhere;
  }
  main :global(input[readonly]) {
    border-color: var(--line);
    background: var(--surface-raised);
  }
  .row {
    justify-content: space-between;
  }
  .links {
    align-items: start;
  }
</style>
