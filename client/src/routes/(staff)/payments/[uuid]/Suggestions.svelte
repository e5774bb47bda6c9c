<script lang="ts">
  import type { PaymentDetailsFragment } from '$lib/api/generated.ts'
  import { t } from './texts.ts'

  const {
    suggestions,
    onaccept,
  }: Pick<PaymentDetailsFragment, 'suggestions'> & { onaccept: (index: number) => void } = $props()
</script>

{#each suggestions as { clientId, clientName, reason }, index (clientId)}
  <div class="suggestion">
    <p><strong>{clientName}</strong> <span class="quiet figure">{clientId}</span><br />{reason}</p>
    <button class:primary={index === 0} aria-label="{t.accept}: {clientName}" onclick={() => onaccept(index)}>
      {t.accept}
    </button>
  </div>
{/each}

<style>
  .suggestion {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--gap);
    padding: 0.5rem var(--gap);
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
</style>
