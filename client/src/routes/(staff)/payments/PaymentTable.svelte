<script lang="ts">
  import type { PaymentRowFragment } from '$lib/api/generated.ts'
  import { formatDate, formatMoney } from '$lib/format.ts'
  import { describeReason } from '$lib/reasons.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Table from '$lib/ui/Table.svelte'
  import { hrefWith } from '$lib/url-state.ts'
  import { isFiltered } from './filter.ts'
  import StateBadge from './StateBadge.svelte'
  import { objectiveLabel, t } from './texts.ts'

  let {
    payments,
    oldestFirst,
    selected = $bindable(),
  }: { payments: PaymentRowFragment[]; oldestFirst: boolean; selected: string[] } = $props()

  const session = useSignedIn()
  const waiting = $derived(payments.filter(({ state }) => state !== 'PROCESSED').map(({ uuid }) => uuid))
  const selectable = $derived(session().canProcess && waiting.length > 0)

  const outcomeOf = ({ objective, waitingReason }: PaymentRowFragment): string =>
    objective ? objectiveLabel(objective) : waitingReason ? describeReason(waitingReason) : ''
</script>

<Table label={t.title} rows={payments} key={({ uuid }) => uuid} empty={isFiltered() ? t.noMatch : t.none}>
  {#snippet head()}
    {#if selectable}<th>
        <input
          type="checkbox"
          aria-label={t.selectAll}
          bind:checked={
            () => waiting.every((uuid) => selected.includes(uuid)), (all) => (selected = all ? waiting : [])
          }
        /><span class="unseen">{t.select}</span>
      </th>{/if}
    <th aria-sort={oldestFirst ? 'ascending' : 'descending'}>
      <a href={hrefWith({ order: oldestFirst ? null : 'oldest' })} data-sveltekit-keepfocus>
        {t.date}
        {oldestFirst ? '↑' : '↓'}
      </a>
    </th>
    <th>{t.counterparty}</th>
    <th class="amount">{t.amount}</th>
    <th class="amount">{t.variableSymbol}</th>
    <th>{t.message}</th>
    <th>{t.state}</th>
    <th>{t.outcome}</th>
  {/snippet}
  {#snippet row(payment)}
    {#if selectable}<td>
        {#if payment.state !== 'PROCESSED'}<input
            type="checkbox"
            aria-label={t.select}
            value={payment.uuid}
            bind:group={selected}
          />{/if}
      </td>{/if}
    <td class="figure">{formatDate(payment.date)}</td>
    <td class="clipped">
      <a href="/payments/{payment.uuid}">
        {payment.counterpartyName ?? payment.counterpartyAccount ?? t.unnamed}
      </a>
    </td>
    <td class="amount">{formatMoney(payment.amount)}</td>
    <td class="amount">{payment.variableSymbol}</td>
    <td class="clipped quiet" title={payment.message}>{payment.message}</td>
    <td class="figure">
      <StateBadge state={payment.state} />
      {#if payment.note}<span role="img" aria-label={t.hasNote} title={payment.note}>✎</span>{/if}
    </td>
    <td class="clipped" title={outcomeOf(payment)}>{outcomeOf(payment)}</td>
  {/snippet}
</Table>

<style>
  th a {
    color: inherit;
    text-decoration: none;
  }
</style>
