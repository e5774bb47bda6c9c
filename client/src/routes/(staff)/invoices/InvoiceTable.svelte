<script lang="ts">
  import type { InvoiceRowFragment } from '$lib/api/generated.ts'
  import { formatDate, formatMoney } from '$lib/format.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'

  interface Props {
    invoices: InvoiceRowFragment[]
    /** With the tax date under the number, so that it fits half a page. */
    narrow?: boolean
  }

  const { invoices, narrow = false }: Props = $props()
</script>

<Table label={t.invoices} rows={invoices} key={({ number }) => number} empty={t.none}>
  {#snippet head()}
    <th>{t.number}</th>
    {#if !narrow}<th>{t.taxDate}</th>{/if}
    <th class="amount">{t.net}</th>
    <th class="amount">{t.vat}</th>
    <th class="amount">{t.gross}</th>
  {/snippet}
  {#snippet row(invoice)}
    <td>
      <div><a class="figure" href="/invoices/{invoice.number}">{invoice.number}</a></div>
      <span class="quiet">{t.types[invoice.type]}</span>
      {#if narrow}<div class="quiet figure" title={t.taxDate}>{formatDate(invoice.taxDate)}</div>{/if}
      {#if invoice.unpaid}<Badge tone="warn" text="{t.unpaid} {formatMoney(invoice.unpaid)}" />{/if}
    </td>
    {#if !narrow}<td class="figure">{formatDate(invoice.taxDate)}</td>{/if}
    <td class="amount">{formatMoney(invoice.net)}</td>
    <td class="amount">{formatMoney(invoice.vat)}</td>
    <td class="amount">{formatMoney(invoice.gross)}</td>
  {/snippet}
</Table>
