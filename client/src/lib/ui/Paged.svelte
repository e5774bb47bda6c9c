<!-- @component Shows a long list that is already here, a page at a time. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte'
  import { formatCount } from '../format.ts'
  import { common } from '../texts.ts'

  const {
    items,
    size = 50,
    children,
  }: { items: Item[]; size?: number; children: Snippet<[Item[]]> } = $props()

  let asked = $state(0)
  const start = $derived(asked < items.length ? asked : 0)
  const end = $derived(Math.min(start + size, items.length))
</script>

{@render children(items.slice(start, end))}
{#if items.length > size}
  <div class="row">
    <button type="button" disabled={start === 0} onclick={() => (asked = start - size)}>
      {common.previousPage}
    </button>
    <button type="button" disabled={end === items.length} onclick={() => (asked = end)}>
      {common.nextPage}
    </button>
    <span class="quiet" role="status">
      {formatCount(start + 1)}–{formatCount(end)} / {formatCount(items.length)}
    </span>
  </div>
{/if}
