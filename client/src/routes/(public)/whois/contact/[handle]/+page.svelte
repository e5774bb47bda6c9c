<script lang="ts">
  import { useWhoisContact } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Card from '$lib/ui/Card.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from '../../../texts.ts'
  import RecordPage from '../../RecordPage.svelte'
  import Registration from '../../Registration.svelte'
  import Offers from '../../requests/Offers.svelte'
  import Sponsor from '../../Sponsor.svelte'
  import Verifications from '../../Verifications.svelte'
  import type { PageProps } from './$types'
  import Details from './Details.svelte'

  const { params }: PageProps = $props()

  const lookup = useWhoisContact(() => ({ query: params.handle, language: apiLanguage }))
</script>

<RecordPage type="Contact" query={params.handle} {lookup}>
  {#snippet children(contact, { seesHidden })}
    <Verifications verification={contact.verification} />
    {#if !contact.isLinked}<Notice tone={seesHidden ? 'warn' : 'accent'}>{t('unlinked')}</Notice>{/if}
    {#if contact.isLinked || seesHidden}
      <Details {contact} {seesHidden} />
      <Registration object={contact} />
    {:else}
      <Card><dl><Sponsor registrar={contact.registrar} /></dl></Card>
    {/if}
    <Offers type="CONTACT" handle={contact.handle} states={contact.states} />
  {/snippet}
</RecordPage>
