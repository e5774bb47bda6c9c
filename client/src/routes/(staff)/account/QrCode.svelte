<script lang="ts">
  import { encode } from 'uqr'

  const { label, text }: { label: string; text: string } = $props()

  const { size, data } = $derived(encode(text, { border: 4 }))
  const squares = $derived(data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))))
</script>

<svg role="img" aria-label={label} viewBox="0 0 {size} {size}" shape-rendering="crispEdges">
  <path d={squares.join('')} />
</svg>

<style>
  /* Black on white in both themes, since not every scanner reads the reverse. */
  svg {
    align-self: center;
    width: 13rem;
    border-radius: var(--radius);
    background: white;
    fill: black;
  }
</style>
