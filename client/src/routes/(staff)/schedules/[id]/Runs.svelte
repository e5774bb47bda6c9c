<script lang="ts">
  import type { ScheduleRunRowFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import Table from '$lib/ui/Table.svelte'
  import StatusBadge from '../StatusBadge.svelte'
  import { t } from '../texts.ts'

  const { runs }: { runs: ScheduleRunRowFragment[] } = $props()

  /** The response's plain values, such as `processed: 3`, without the nesting around them. */
  function leavesOf(value: unknown, name = ''): string[] {
    if (typeof value !== 'object') return [`${name}: ${JSON.stringify(value)}`]
    return Object.entries(value ?? {}).flatMap(([key, inner]) =>
      leavesOf(inner, Array.isArray(value) ? name : key),
    )
  }
</script>

<Table label={t.runs} rows={runs} key={({ id }) => id} empty={t.noRuns}>
  {#snippet head()}
    <th>{t.started}</th>
    <th>{t.status}</th>
    <th>{t.result}</th>
  {/snippet}
  {#snippet row({ createdAt, tick, status, result })}
    <td>
      <span class="figure">{formatInstant(createdAt)}</span>
      {#if !tick}<span class="quiet">{t.byHand}</span>{/if}
    </td>
    <td><StatusBadge {status} /></td>
    <td>
      {#if result}
        <details>
          <summary>{leavesOf(result).join(', ').slice(0, 120) || t.result}</summary>
          <pre>{JSON.stringify(result, null, 2)}</pre>
        </details>
      {:else if status === 'SUCCEEDED' || status === 'FAILED'}
        <span class="quiet">{t.hidden}</span>
      {/if}
    </td>
  {/snippet}
</Table>
