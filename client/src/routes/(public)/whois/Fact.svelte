<!-- @component A row of a `dl`. On a phone its label stands above its value. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { label, children }: { label: string; children: Snippet } = $props()
</script>

<div>
  <dt class="quiet">{label}</dt>
  <dd>{@render children()}</dd>
</div>

<style>
  div {
    display: grid;
    align-items: baseline;
    gap: 0 var(--gap);
  }
  div:not(:first-child) {
    margin-top: 0.65rem;
  }
  @media (width >= 40rem) {
    div {
      grid-template-columns: 14rem 1fr;
    }
  }
</style>
