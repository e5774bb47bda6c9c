<script lang="ts">
  import type { CertificationFragment } from '$lib/api/generated.ts'
  import { t } from '../texts.ts'

  const { name, certification }: { name: string; certification: CertificationFragment | null } = $props()
</script>

{#if certification}
  {@const { score, evaluationUrl } = certification}
  <div class="row">
    <span class="stars" role="img" aria-label={t('stars', { score })}>
      {'★'.repeat(score).padEnd(5, '☆')}
    </span>
    {#if evaluationUrl}
      <a href={evaluationUrl} download aria-label={t('evaluationOf', { name })}>{t('evaluation')}</a>
    {/if}
  </div>
{:else}
  <span class="quiet">{t('notCertified')}</span>
{/if}

<style>
  .stars {
    color: var(--warn);
    font-size: 1.15rem;
    letter-spacing: 0.1em;
  }
</style>
