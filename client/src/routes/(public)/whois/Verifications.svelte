<script lang="ts">
  import type { VerificationFragment } from '$lib/api/generated.ts'
  import type { Tone } from '$lib/ui/tone.ts'

  const { verification }: { verification: VerificationFragment[] } = $props()

  const LOOKS: Record<VerificationFragment['icon'], { tone: Tone; path: string }> = {
    PASSED: { tone: 'good', path: 'M5 8.2l2 2 4-4.4' },
    PENDING: { tone: 'warn', path: 'M8 4.5V8l2.4 1.6' },
    FAILED: { tone: 'bad', path: 'M5.6 5.6l4.8 4.8m0-4.8l-4.8 4.8' },
  }
</script>

{#if verification.length > 0}
  <ul class="bare row">
    {#each verification as { code, icon, label } (code)}
      {@const { tone, path } = LOOKS[icon]}
      <li style:background="var(--{tone}-wash)" style:color="var(--{tone})">
        <svg viewBox="0 0 16 16" aria-hidden="true"><circle cx="8" cy="8" r="7" /><path d={path} /></svg>
        {label}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    gap: var(--gap-small);
    margin-top: 0.2rem;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--gap-small);
    padding: 0.1rem 0.6rem 0.1rem 0.35rem;
    border-radius: 1rem;
    font-size: var(--small);
    font-weight: 550;
  }
  svg {
    flex: none;
    width: 1rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
