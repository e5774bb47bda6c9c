<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { Tone } from './tone.ts'

  const { tone, children }: { tone: Tone; children: Snippet } = $props()
</script>

<div
  role={tone === 'bad' ? 'alert' : 'status'}
  style:background="var(--{tone}-wash)"
  style:border-color="var(--{tone})"
>
  {@render children()}
</div>

<style>
  div {
    padding: 0.5rem var(--gap);
    border-left: 3px solid;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
</style>
