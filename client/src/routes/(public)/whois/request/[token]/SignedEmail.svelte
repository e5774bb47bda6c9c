<script lang="ts">
  import type { SignedEmailFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Copyable from '$lib/ui/Copyable.svelte'
  import { t } from '../../requests/texts.ts'

  const { email, expires }: { email: SignedEmailFragment; expires: string } = $props()

  // RFC 6068 wants CRLF, and no plus sign for a space.
  const encode = (text: string): string => encodeURIComponent(text.replace(/\r?\n/g, '\r\n'))
  const mailto = $derived(
    `mailto:${email.to.split('@').map(encode).join('@')}?subject=${encode(email.subject)}&body=${encode(email.text)}`,
  )
</script>

<Card title={t('sendEmail')}>
  <p>{t('sendEmailHelp', { expires })}</p>
  <a class="button primary" href={mailto}>{t('openEmail')}</a>
  <Copyable label={t('to')} text={email.to} />
  <Copyable label={t('subject')} text={email.subject} />
  <Copyable label={t('text')} text={email.text} />
</Card>
