<script lang="ts">
  import { useWhoisRegistrar } from '$lib/api/generated.ts'
  import { formatAddress } from '$lib/format.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t } from '../../../texts.ts'
  import Certification from '../../Certification.svelte'
  import Fact from '../../Fact.svelte'
  import { groupLabel } from '../../groups.ts'
  import RecordPage from '../../RecordPage.svelte'
  import type { PageProps } from './$types'

  const { params }: PageProps = $props()

  const lookup = useWhoisRegistrar(() => ({ query: params.handle }))
</script>

{#snippet ifGiven(label: string, value: string | null)}
  {#if value}<Fact {label}><p class="lines">{value}</p></Fact>{/if}
{/snippet}

<RecordPage type="Registrar" query={params.handle} {lookup}>
  {#snippet children(registrar)}
    <Card title={t('details')}>
      <dl>
        <Fact label={t('handle')}>{registrar.handle}</Fact>
        {@render ifGiven(t('organization'), registrar.organization)}
        {@render ifGiven(t('address'), formatAddress(registrar.address))}
        {@render ifGiven(t('phone'), registrar.phone)}
        {@render ifGiven(t('fax'), registrar.fax)}
        {#if registrar.url}<Fact label={t('website')}><a href={registrar.url}>{registrar.url}</a></Fact>{/if}
        {@render ifGiven(t('groups'), registrar.groups.map(({ name }) => groupLabel(name)).join(', '))}
        <Fact label={t('certification')}>
          <Certification name={registrar.tradeName} certification={registrar.certification} />
        </Fact>
      </dl>
    </Card>
    <p><a href="/whois/registrars">{t('allRegistrars')}</a></p>
  {/snippet}
</RecordPage>

<style>
  .lines {
    white-space: pre-line;
  }
</style>
