<script lang="ts">
  import { useBrand } from './branding.ts'
  import { t } from './texts.ts'

  const { footerLinks, terms } = $derived.by(useBrand())
</script>

<footer class="stack">
  {#if footerLinks.length > 0}
    <nav class="row" aria-label={t('footerLinks')}>
      {#each footerLinks as { label, url }, index (index)}<a href={url}>{label}</a>{/each}
    </nav>
  {/if}
  <p class="quiet">{terms}</p>
</footer>

<style>
  footer {
    padding: 1.5rem var(--margin);
    border-top: 1px solid var(--line);
    font-size: var(--small);
  }
  p {
    white-space: pre-line;
  }
</style>
