<!-- @component Keeps something long from pushing the rest of the page away. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    /** The most that it takes. */
    height?: string
    element?: HTMLElement
    children: Snippet
  }

  let { label, height = '24rem', element = $bindable(), children }: Props = $props()
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div role="group" aria-label={label} tabindex="0" style:max-height={height} bind:this={element}>
  {@render children()}
</div>

<style>
  div {
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  div > :global(.frame.frame) {
    overflow: visible;
    border: 0;
  }
</style>
