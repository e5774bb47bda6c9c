<script lang="ts">
  import type { StatementTotalFragment } from '$lib/api/generated.ts'
  import { formatCount, formatMoney, formatPeriod } from '$lib/format.ts'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'

  const { totals }: { totals: StatementTotalFragment[] } = $props()
</script>

<Table label={t.entries} rows={totals} key={(_, index) => index} empty={t.noEntries}>
  {#snippet head()}
    <th>{t.account}</th>
    <th>{t.period}</th>
    <th class="amount">{t.entries}</th>
    <th class="amount">{t.moneyIn}</th>
    <th class="amount">{t.moneyOut}</th>
  {/snippet}
  {#snippet row(total)}
    <td>{total.account}</td>
    <td class="figure">{formatPeriod(total)}</td>
    <td class="amount">{formatCount(total.entries)}</td>
    <td class="amount">{formatMoney(total.credits)}</td>
    <td class="amount">{formatMoney(total.debits)}</td>
  {/snippet}
</Table>
