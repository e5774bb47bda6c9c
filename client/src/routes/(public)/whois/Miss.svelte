<!-- @component Why nothing was found, and what to do next. -->
<script lang="ts">
  import type { MissFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import PublicPage from '../PublicPage.svelte'
  import { t } from '../texts.ts'
  import { recordPath } from './records.ts'

  const { query, miss }: { query: string; miss: MissFragment | null } = $props()
</script>

{#if miss?.code === 'INVALID_HANDLE'}
  <PublicPage title={t('invalid')}>
    <p>{t('invalidHelp', { query })}</p>
    <ul>
      <li>{t('validDomain')}</li>
      <li>{t('validHandle')}</li>
    </ul>
  </PublicPage>
{:else if miss?.managedZones}
  <PublicPage title={t('unmanaged')}>
    <p>{t('unmanagedHelp', { query })}</p>
    <Card title={t('managedZones')}>
      <ul class="bare row">
        {#each miss.managedZones as zone (zone)}
          <li>{zone === '.' ? t('rootZone') : `.${zone}`}</li>
        {:else}
          <li class="quiet">{t('none')}</li>
        {/each}
      </ul>
    </Card>
  </PublicPage>
{:else if miss?.registrableName}
  {@const name = miss.registrableName}
  <PublicPage title={t('subdomain')}>
    <p>{t('subdomainHelp', { name })}</p>
    <a class="button primary" href={recordPath('Domain', name)}>{t('lookUp', { name })}</a>
  </PublicPage>
{:else if miss?.freeName}
  <PublicPage title={t('free', { name: miss.freeName })}>
    <p>{t('freeHelp')}</p>
    <a class="button primary" href="/whois/registrars">{t('chooseRegistrar')}</a>
  </PublicPage>
{:else}
  <PublicPage title={t('notFound')}><p>{t('notFoundHelp', { query })}</p></PublicPage>
{/if}
