<script lang="ts">
  import type { ResponseFragment } from '$lib/api/generated.ts'
  import { formatDate } from '$lib/format.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t as whois } from '../../../texts.ts'
  import Fact from '../../Fact.svelte'
  import { SLUGS } from '../../requests/forms.ts'
  import { t } from '../../requests/texts.ts'

  const { response }: { response: ResponseFragment } = $props()

  const { handle, displayName, replyEmail } = $derived(response)
  const slug = $derived(SLUGS[response.objectType])
</script>

<Card title={t('details')}>
  <dl>
    <Fact label={t('number')}>{response.publicRequestId}</Fact>
    <Fact label={t('action')}>{t(response.requestType)}</Fact>
    <Fact label={whois(slug)}>
      <a href="/whois/{slug}/{encodeURIComponent(handle)}">{displayName}</a>
      {#if displayName !== handle}<p class="quiet">{whois('asciiName', { name: handle })}</p>{/if}
    </Fact>
    <Fact label={t('confirmation')}>{t(response.confirmationMethod)}</Fact>
    {#if replyEmail}<Fact label={t('replyEmail')}>{replyEmail}</Fact>{/if}
    <Fact label={t('date')}>{formatDate(response.createDate)}</Fact>
  </dl>
</Card>
