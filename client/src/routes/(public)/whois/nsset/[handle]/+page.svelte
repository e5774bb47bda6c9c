<script lang="ts">
  import { useWhoisNsset } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t } from '../../../texts.ts'
  import Contacts from '../../Contacts.svelte'
  import Hosts from '../../Hosts.svelte'
  import RecordPage from '../../RecordPage.svelte'
  import Registration from '../../Registration.svelte'
  import Offers from '../../requests/Offers.svelte'
  import type { PageProps } from './$types'

  const { params }: PageProps = $props()

  const lookup = useWhoisNsset(() => ({ query: params.handle, language: apiLanguage }))
</script>

<RecordPage type="Nsset" query={params.handle} {lookup}>
  {#snippet children(nsset)}
    <Card title={t('nameServers')}>
      <dl>
        <Hosts hosts={nsset.hosts} />
        <Contacts label={t('techContacts')} contacts={nsset.techContacts} />
      </dl>
    </Card>
    <Registration object={nsset} />
    <Offers type="NSSET" handle={nsset.handle} states={nsset.states} />
  {/snippet}
</RecordPage>
