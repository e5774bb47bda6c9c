<script lang="ts">
  import { useWhoisDomain } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Card from '$lib/ui/Card.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from '../../../texts.ts'
  import Contacts from '../../Contacts.svelte'
  import RecordPage from '../../RecordPage.svelte'
  import Registration from '../../Registration.svelte'
  import Offers from '../../requests/Offers.svelte'
  import States from '../../States.svelte'
  import type { PageProps } from './$types'
  import Dnssec from './Dnssec.svelte'
  import NameServers from './NameServers.svelte'

  const { params }: PageProps = $props()

  const lookup = useWhoisDomain(() => ({ query: params.name, language: apiLanguage }))
</script>

<RecordPage type="Domain" query={params.name} {lookup}>
  {#snippet children(domain, { seesHidden })}
    {#if domain.handle !== domain.unicodeName}
      <p class="quiet">{t('asciiName', { name: domain.handle })}</p>
    {/if}
    {#if domain.isWithheld && !seesHidden}
      <Notice tone="accent">{t('withheld')}</Notice>
      <Card><dl><States states={domain.states} /></dl></Card>
    {:else}
      {#if domain.isWithheld}<Notice tone="warn">{t('withheldForStaff')}</Notice>{/if}
      <Registration object={domain} />
      <Card title={t('contacts')}>
        <dl>
          <Contacts
            label={t('holder')}
            contacts={domain.registrant ? [domain.registrant] : []}
            empty={t('unknown')}
          />
          <Contacts label={t('admins')} contacts={domain.admins} />
        </dl>
      </Card>
      <NameServers nsset={domain.nsset} />
      <Dnssec keyset={domain.keyset} ds={domain.ds} />
      <Offers type="DOMAIN" handle={domain.unicodeName} states={domain.states} />
    {/if}
  {/snippet}
</RecordPage>
