<script lang="ts">
  import type { NameServersFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t } from '../../../texts.ts'
  import Contacts from '../../Contacts.svelte'
  import Fact from '../../Fact.svelte'
  import Hosts from '../../Hosts.svelte'
  import { recordPath } from '../../records.ts'

  const { nsset }: { nsset: NameServersFragment | null } = $props()
</script>

<Card title={t('nameServers')}>
  {#if nsset}
    <dl>
      <Fact label={t('nsset')}><a href={recordPath('Nsset', nsset.handle)}>{nsset.handle}</a></Fact>
      <Hosts hosts={nsset.hosts} />
      <Contacts label={t('techContacts')} contacts={nsset.techContacts} />
    </dl>
  {:else}
    <p class="quiet">{t('noNameServers')}</p>
  {/if}
</Card>
