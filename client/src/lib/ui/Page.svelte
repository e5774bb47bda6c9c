<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    title: string
    badge?: Snippet
    actions?: Snippet
    children: Snippet
  }

  const { title, badge, actions, children }: Props = $props()
</script>

<svelte:head><title>{title} · regdesk</title></svelte:head>

<header class="row">
  <h1>{title}</h1>
  {@render badge?.()}
  <div class="row actions">{@render actions?.()}</div>
</header>
{@render children()}

<style>
  header {
    min-height: 2rem;
  }
  .actions {
    margin-left: auto;
  }
</style>
