<script lang="ts">
  import { useInvoice, type InvoicePartyFragment } from '$lib/api/generated.ts'
  import { formatDate, formatInstant, formatMoney, formatPercent } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import { common } from '$lib/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'

  const { params }: PageProps = $props()

  const session = useSignedIn()
  const withPayment = $derived(session().canReadPayments)
  const query = useInvoice(() => ({ number: params.number, withPayment }))
</script>

{#snippet party(title: string, { name, address, companyId, vatId }: InvoicePartyFragment)}
  <Card {title}>
    <Facts
      facts={[
        [t.name, name],
        [t.address, address.join('\n')],
        [t.companyId, companyId],
        [t.vatId, vatId],
      ]}
    />
  </Card>
{/snippet}

<Loaded {query}>
  {#snippet children({ invoice })}
    {#if invoice}
      <Page title="{t.types[invoice.type]} {invoice.number}">
        {#snippet actions()}<a class="button" href={invoice.englishPdf} download>{t.englishPdf}</a><a
            class="button"
            href={invoice.czechPdf}
            download
          >
            {t.czechPdf}
          </a>{/snippet}
        <div class="columns">
          <Card>
            <Facts
              facts={[
                [t.registrar, invoice.registrar.name, `/registrars/${invoice.registrar.handle}`],
                [t.zone, invoice.zone.name],
                [t.description, invoice.description],
                [t.taxDate, formatDate(invoice.taxDate)],
                [t.issued, formatInstant(invoice.issuedAt)],
                [
                  t.payment,
                  invoice.payment && formatDate(invoice.payment.date),
                  `/payments/${invoice.payment?.uuid}`,
                ],
                [t.net, formatMoney(invoice.net)],
                [t.vatRate, formatPercent(invoice.vatPercent)],
                [
                  t.noVat,
                  invoice.vatExemption && (invoice.vatExemption === 'EXPORT' ? t.export : t.reverseCharge),
                ],
                [t.vat, formatMoney(invoice.vat)],
                [t.gross, formatMoney(invoice.gross)],
                [t.unpaid, invoice.unpaid && formatMoney(invoice.unpaid)],
              ]}
            />
          </Card>
          {@render party(t.supplier, invoice.supplier)}
          {@render party(t.customer, invoice.customer)}
        </div>
      </Page>
    {:else}
      <Page title={t.missing}><a href="/">{common.home}</a></Page>
    {/if}
  {/snippet}
</Loaded>
