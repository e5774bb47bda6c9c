<!-- @component A named part of a page, with its buttons beside the heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props()
  const id = $props.id()
</script>

<section class="stack" aria-labelledby={id}>
  <div class="row">
    <h2 {id}>{title}</h2>
    {@render actions?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    min-width: 0;
    margin-top: var(--gap-small);
  }
  /* Keeps the hidden heading of a table's last column inside its scrolling frame. */
  section :global(table) {
    position: relative;
  }
  .row {
    min-height: 2rem;
  }
  h2 {
    margin-right: auto;
  }
</style>
