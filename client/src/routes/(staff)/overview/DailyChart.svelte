<!-- @component A bar for each day, in one currency. Floats only size the bars; the amounts shown are exact. -->
<script lang="ts">
  import type { DayTotalFragment } from '$lib/api/generated.ts'
  import { formatCount, formatDate, formatMoney } from '$lib/format.ts'

  const { label, days, from, to }: { label: string; days: DayTotalFragment[]; from: string; to: string } =
    $props()

  const columnOf = (date: string): number => (Date.parse(date) - Date.parse(from)) / 86_400_000 + 1
  const top = $derived.by(() => {
    const most = Math.max(...days.map(({ amount }) => Number(amount.value)))
    const step = 10 ** Math.floor(Math.log10(most))
    return Math.ceil(most / step) * step
  })
</script>

<div class="chart quiet figure">
  <div class="scale" aria-hidden="true">
    <span>{formatCount(top)}</span><span>{formatCount(top / 2)}</span><span>0</span>
  </div>
  <div class="bars" role="group" aria-label={label} style:grid-template-columns="repeat({columnOf(to)}, 1fr)">
    {#each days as { date, amount } (date)}
      {@const words = `${formatDate(date)}: ${formatMoney(amount)}`}
      <a
        href="/payments?from={date}&to={date}"
        title={words}
        aria-label={words}
        style:grid-column={columnOf(date)}
        style:height="{(Number(amount.value) / top) * 100}%"
      ></a>
    {/each}
  </div>
  <div class="dates"><span>{formatDate(from)}</span><span>{formatDate(to)}</span></div>
</div>

<style>
  .chart {
    display: grid;
    grid-template: 9rem auto / auto 1fr;
    gap: var(--gap-small);
    font-size: var(--small);
  }
  .scale,
  .dates {
    display: flex;
    justify-content: space-between;
  }
  .scale {
    flex-direction: column;
    margin-block: -0.6em;
    text-align: right;
  }
  .dates {
    grid-column: 2;
  }
  .bars {
    display: grid;
    grid-template-rows: 100%;
    align-items: end;
    border-bottom: 1px solid var(--line-strong);
    background: linear-gradient(var(--line) 1px, transparent 0) 0 0 / 100% 50%;
  }
  a {
    grid-row: 1;
    width: 76%;
    min-height: 2px;
    margin-inline: auto;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
  }
  a:hover {
    filter: brightness(1.2);
  }
</style>
