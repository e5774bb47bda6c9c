<script lang="ts">
  import type { ObjectType } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t } from '../../requests/texts.ts'

  const { objectType }: { objectType: ObjectType } = $props()
</script>

<Card title={t('checkMail')}>
  <p>{t(objectType === 'DOMAIN' || objectType === 'CONTACT' ? `sent.${objectType}` : 'sent.set')}</p>
  <p class="quiet">{t('sentHelp')}</p>
</Card>
