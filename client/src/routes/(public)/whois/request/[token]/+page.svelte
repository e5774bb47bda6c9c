<script lang="ts">
  import { usePublicResponse } from '$lib/api/generated.ts'
  import { apiLanguage, locale } from '$lib/language.ts'
  import Card from '$lib/ui/Card.svelte'
  import Copyable from '$lib/ui/Copyable.svelte'
  import Answered from '../../../Answered.svelte'
  import PublicPage from '../../../PublicPage.svelte'
  import { t } from '../../requests/texts.ts'
  import type { PageProps } from './$types'
  import Details from './Details.svelte'
  import Letter from './Letter.svelte'
  import Progress from './Progress.svelte'
  import SentToRegistry from './SentToRegistry.svelte'
  import SignedEmail from './SignedEmail.svelte'

  const { params }: PageProps = $props()

  const deadlines = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' })
  const query = usePublicResponse(() => ({ token: params.token, language: apiLanguage }))
</script>

<svelte:head><meta name="robots" content="noindex" /></svelte:head>

<Answered {query}>
  {#snippet children({ publicResponse: response })}
    {#if response}
      {@const { state, signedEmail, letterUrl } = response}
      {@const expires = deadlines.format(new Date(response.expiresAt))}
      <PublicPage kind={t('numbered', { id: response.publicRequestId })} title={t(response.requestType)}>
        <Progress {state} reason={response.reason} />
        {#if response.confirmationMethod === 'EMAIL_IN_REGISTRY'}
          <SentToRegistry objectType={response.objectType} />
        {:else if state === 'OPEN' && signedEmail}
          <SignedEmail email={signedEmail} {expires} />
        {:else if state === 'OPEN' && letterUrl}
          <Letter url={letterUrl} address={response.letterTo} {expires} />
        {/if}
        <Details {response} />
        <Card title={t('keepLink')}>
          <p>{t('keepLinkHelp', { expires })}</p>
          <Copyable label={t('link')} text={response.url} />
        </Card>
      </PublicPage>
    {:else}
      <PublicPage title={t('gone')}>
        <p>{t('goneHelp')}</p>
        <a class="button primary" href="/whois/requests">{t('newRequest')}</a>
      </PublicPage>
    {/if}
  {/snippet}
</Answered>
