<script lang="ts">
  import Card from '$lib/ui/Card.svelte'
  import PublicPage from '../../../PublicPage.svelte'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'
  import RequestForm from './RequestForm.svelte'

  const { data }: PageProps = $props()
</script>

<PublicPage kind={t('index')} title={t(data.name)}>
  <p class="quiet">{t(`${data.name}.help`)}</p>
  <Card><RequestForm form={data.name} /></Card>
</PublicPage>
