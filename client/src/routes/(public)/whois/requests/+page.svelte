<script lang="ts">
  import Card from '$lib/ui/Card.svelte'
  import PublicPage from '../../PublicPage.svelte'
  import FormLinks from './FormLinks.svelte'
  import { FORM_NAMES } from './forms.ts'
  import { t } from './texts.ts'
</script>

<PublicPage title={t('index')}>
  <p class="quiet">{t('indexHelp')}</p>
  <Card><FormLinks links={FORM_NAMES.map((form) => ({ form, href: `/whois/requests/${form}` }))} /></Card>
</PublicPage>
