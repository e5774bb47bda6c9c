<script lang="ts">
  import { useWhoisKeyset } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import { t } from '../../../texts.ts'
  import Contacts from '../../Contacts.svelte'
  import Dnskeys from '../../Dnskeys.svelte'
  import DnssecCard from '../../DnssecCard.svelte'
  import RecordPage from '../../RecordPage.svelte'
  import Registration from '../../Registration.svelte'
  import Offers from '../../requests/Offers.svelte'
  import type { PageProps } from './$types'

  const { params }: PageProps = $props()

  const lookup = useWhoisKeyset(() => ({ query: params.handle, language: apiLanguage }))
</script>

<RecordPage type="Keyset" query={params.handle} {lookup}>
  {#snippet children(keyset)}
    <DnssecCard>
      <dl><Contacts label={t('techContacts')} contacts={keyset.techContacts} /></dl>
      <Dnskeys dnskeys={keyset.dnskeys} />
    </DnssecCard>
    <Registration object={keyset} />
    <Offers type="KEYSET" handle={keyset.handle} states={keyset.states} />
  {/snippet}
</RecordPage>
