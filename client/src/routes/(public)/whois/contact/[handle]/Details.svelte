<script lang="ts">
  import type { ContactDetailsFragment, ContactField } from '$lib/api/generated.ts'
  import { formatAddress, formatDate } from '$lib/format.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t } from '../../../texts.ts'
  import Disclosed from '../../Disclosed.svelte'
  import Fact from '../../Fact.svelte'

  const { contact, seesHidden }: { contact: ContactDetailsFragment; seesHidden: boolean } = $props()

  const IDENTIFICATIONS = {
    BIRTH_DATE: 'birthDate',
    ID_CARD: 'idCard',
    PASSPORT: 'passport',
    COMPANY_ID: 'companyId',
    OTHER: 'identification',
  } as const

  const { address, identification } = $derived(contact)
  const fields: [ContactField, label: string, value: string | null | undefined][] = $derived([
    ['NAME', t('name'), contact.name],
    ['ORGANIZATION', t('organization'), contact.organization],
    ['ADDRESS', t('address'), address && formatAddress(address)],
    ['PHONE', t('phone'), contact.phone],
    ['FAX', t('fax'), contact.fax],
    ['EMAIL', t('email'), contact.email],
    ['NOTIFY_EMAIL', t('notifyEmail'), contact.notifyEmail],
    ['VAT_ID', t('vatId'), contact.vatId],
    [
      'IDENTIFICATION',
      t(IDENTIFICATIONS[identification?.type ?? 'OTHER']),
      identification?.type === 'BIRTH_DATE' ? formatDate(identification.value) : identification?.value,
    ],
  ])
</script>

<Card title={t('details')}>
  <dl>
    {#each fields as [field, label, value] (field)}
      {@const isHidden = contact.hiddenFields.includes(field)}
      <Fact {label}>
        {#if value}
          <Disclosed {value} {isHidden} />
        {:else if isHidden && !seesHidden}
          <i class="quiet">{t('hidden')}</i>
        {:else}
          <span class="quiet">{t('notGiven')}</span>
        {/if}
      </Fact>
    {/each}
  </dl>
</Card>
