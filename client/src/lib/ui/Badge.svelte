<script lang="ts">
  import type { Tone } from './tone.ts'

  const { tone, text }: { tone: Tone; text: string } = $props()
</script>

<span style:background="var(--{tone}-wash)" style:color="var(--{tone})">{text}</span>

<style>
  span {
    padding: 0.1rem 0.5rem;
    border-radius: 1rem;
    font-size: var(--small);
    font-weight: 550;
    white-space: nowrap;
  }
</style>
