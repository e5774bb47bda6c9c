<script lang="ts">
  import Card from '$lib/ui/Card.svelte'
  import Copyable from '$lib/ui/Copyable.svelte'
  import { useBrand } from '../../../branding.ts'
  import { t } from '../../requests/texts.ts'

  const { url, address, expires }: { url: string; address: string[]; expires: string } = $props()
  const brand = useBrand()
</script>

<Card title={t('sendLetter')}>
  <p>{t('sendLetterHelp', { expires })}</p>
  <a class="button primary" href={url} download>{t('downloadLetter')}</a>
  <Copyable label={t('postTo')} text={address.join('\n') || brand().name} />
</Card>
