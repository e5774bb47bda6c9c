<script lang="ts">
  import { page } from '$app/state'
  import { common } from '$lib/texts.ts'
</script>

<svelte:head><title>regdesk</title></svelte:head>

<main class="stack">
  <h1>{page.status === 404 ? common.notFound : page.error?.message}</h1>
  <a href="/">{common.home}</a>
</main>

<style>
  main {
    padding: 20vh 1rem;
    text-align: center;
  }
</style>
