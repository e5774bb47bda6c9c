<script lang="ts">
  import type { PaymentRowFragment } from '$lib/api/generated.ts'
  import { formatDate, formatMoney } from '$lib/format.ts'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'

  const { payments, empty }: { payments: PaymentRowFragment[]; empty: string } = $props()
</script>

<Table label={t.title} rows={payments} key={({ uuid }) => uuid} {empty}>
  {#snippet head()}
    <th>{t.date}</th>
    <th>{t.counterparty}</th>
    <th>{t.message}</th>
    <th class="amount">{t.amount}</th>
  {/snippet}
  {#snippet row({ uuid, date, counterpartyName, message, amount })}
    <td class="figure">{formatDate(date)}</td>
    <td class="clipped"><a href="/payments/{uuid}">{counterpartyName ?? t.unnamed}</a></td>
    <td class="clipped quiet" title={message}>{message}</td>
    <td class="amount">{formatMoney(amount)}</td>
  {/snippet}
</Table>
