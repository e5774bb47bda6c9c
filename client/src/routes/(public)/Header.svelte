<script lang="ts">
  import { switchLanguage } from '$lib/language.ts'
  import { useBrand } from './branding.ts'
  import { t } from './texts.ts'

  const { name, logoUrl, headerLinks } = $derived.by(useBrand())
</script>

<header class="row">
  <a class="brand" href="/whois">
    {#if logoUrl}<img src={logoUrl} alt="" />{/if}
    {name}
  </a>
  <nav class="row" aria-label={t('headerLinks')}>
    <a href="/whois/registrars">{t('registrars')}</a>
    <a href="/whois/requests">{t('requests')}</a>
    {#each headerLinks as { label, url }, index (index)}<a href={url}>{label}</a>{/each}
    <button class="link" onclick={switchLanguage}>{t('otherLanguage')}</button>
  </nav>
</header>

<style>
  header {
    justify-content: space-between;
    gap: 0.5rem 2rem;
    padding: 1rem var(--margin);
    border-top: 3px solid var(--accent);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    color: inherit;
    font-size: 1.15rem;
    font-weight: 650;
    text-decoration: none;
  }
  img {
    max-width: 40vw;
    height: 2.25rem;
    object-fit: contain;
  }
  nav {
    gap: 0.25rem 1.5rem;
  }
</style>
