<script lang="ts">
  import { useRegistrar } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { formatMoney } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Card from '$lib/ui/Card.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { param } from '$lib/url-state.ts'
  import InvoiceTable from '../../invoices/InvoiceTable.svelte'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'
  import ChargeDialog from './ChargeDialog.svelte'
  import StatementForm from './StatementForm.svelte'

  const { params }: PageProps = $props()

  const session = useSignedIn()
  let charging = $state(false)
  const canCharge = $derived(session().canCharge)
  const query = useRegistrar(() => ({ handle: params.handle, after: param('after'), canCharge }))
</script>

<Loaded {query}>
  {#snippet children({ registrar })}
    {#if registrar}
      <Page title={registrar.name}>
        {#snippet badge()}<span class="quiet">{registrar.handle}</span>{/snippet}
        {#snippet actions()}
          <a href={entityPath({ type: 'REGISTRAR', id: registrar.handle })}>{t.record}</a>
          {#if canCharge}<button onclick={() => (charging = true)}>{t.charge}…</button>{/if}
        {/snippet}
        {#if charging}<ChargeDialog {registrar} onclose={() => (charging = false)} />{/if}
        <div class="columns">
          <Card title={t.credit}>
            <Table label={t.credit} rows={registrar.credits} key={(_, index) => index} empty={t.noCredit}>
              {#snippet head()}
                <th>{t.zone}</th>
                <th class="amount">{t.credit}</th>
              {/snippet}
              {#snippet row({ zone, balance })}
                <td>{zone.name}</td>
                <td class="amount"><strong>{formatMoney(balance)}</strong></td>
              {/snippet}
            </Table>
          </Card>
          <Card title={t.statement}>
            <StatementForm handle={registrar.handle} />
          </Card>
        </div>
        <h2>{t.invoices}</h2>
        <InvoiceTable invoices={registrar.invoices.nodes} />
        <Pager {...registrar.invoices} />
      </Page>
    {:else}
      <Page title={t.missing}><a href="/registrars">{t.title}</a></Page>
    {/if}
  {/snippet}
</Loaded>
