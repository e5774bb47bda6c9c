<script lang="ts">
  import { formatDate, formatMoney } from '$lib/format.ts'
  import { t as payments } from '../payments/texts.ts'
  import type { Queue } from './queue.svelte.ts'
  import { t } from './texts.ts'

  const { queue }: { queue: Queue } = $props()

  const keepInView = (element: HTMLElement): void => element.scrollIntoView({ block: 'nearest' })
</script>

<ul aria-label={t.list}>
  {#each queue.payments as { uuid, counterpartyName, amount, date } (uuid)}
    {@const current = uuid === queue.current?.uuid}
    <li>
      <button aria-current={current} onclick={() => queue.take(uuid)} {@attach current && keepInView}>
        <span class="name">{counterpartyName ?? payments.unnamed}</span>
        <span class="quiet figure">{formatDate(date)}</span>
        <span class="figure">{formatMoney(amount)}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    max-height: 75vh;
    overflow-y: auto;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    list-style: none;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  button {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0;
    width: 100%;
    border: 0;
    border-radius: 0;
    font-weight: inherit;
    text-align: left;
    outline-offset: -2px;
  }
  button[aria-current='true'] {
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
  .name {
    grid-column: span 2;
    overflow: hidden;
    font-weight: 550;
    text-overflow: ellipsis;
  }
</style>
