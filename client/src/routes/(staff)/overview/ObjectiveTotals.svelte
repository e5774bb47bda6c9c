<script lang="ts">
  import type { OverviewQuery } from '$lib/api/generated.ts'
  import { formatCount, formatMoney } from '$lib/format.ts'
  import Table from '$lib/ui/Table.svelte'
  import { objectiveLabel } from '../payments/texts.ts'
  import { t } from './texts.ts'

  const { totals, from, to }: { totals: OverviewQuery['overview']['byObjective']; from: string; to: string } =
    $props()
</script>

<Table label={t.byObjective} rows={totals} key={(_, index) => index} empty={t.noPayments}>
  {#snippet head()}
    <th>{t.objective}</th>
    <th class="amount">{t.payments}</th>
    <th class="amount">{t.sum}</th>
  {/snippet}
  {#snippet row({ objective, count, amount })}
    <td>
      {#if objective}<a href="/payments?{new URLSearchParams({ objective, from, to })}">
          {objectiveLabel(objective)}
        </a>{:else}{t.stillWaiting}{/if}
    </td>
    <td class="amount">{formatCount(count)}</td>
    <td class="amount">{formatMoney(amount)}</td>
  {/snippet}
</Table>
