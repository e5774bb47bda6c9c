<script lang="ts">
  import { useSchedules } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Table from '$lib/ui/Table.svelte'
  import StatusBadge from './StatusBadge.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
  const query = useSchedules(() => ({}), { pollMs: 3000 })
</script>

<Page title={t.title}>
  {#snippet actions()}
    {#if session().canCreateSchedules}<a class="button primary" href="/schedules/new">{t.new}</a>{/if}
  {/snippet}
  <Loaded {query}>
    {#snippet children({ schedules })}
      <Table label={t.title} rows={schedules} key={({ id }) => id} empty={t.none}>
        {#snippet head()}
          <th>{t.name}</th>
          <th>{t.cron}</th>
          <th>{t.owner}</th>
          <th>{t.nextRun}</th>
          <th>{t.lastRun}</th>
        {/snippet}
        {#snippet row({ id, name, cron, timeZone, owner, nextRunAt, runs })}
          {@const [last] = runs.nodes}
          <td><a href="/schedules/{id}">{name}</a></td>
          <td><code>{cron}</code> <span class="quiet">{timeZone}</span></td>
          <td>{owner.name}</td>
          <td class="figure">
            {#if nextRunAt}{formatInstant(nextRunAt)}{:else}<Badge tone="warn" text={t.paused} />{/if}
          </td>
          <td class="figure">
            {#if last}<StatusBadge status={last.status} /> {formatInstant(last.createdAt)}{/if}
          </td>
        {/snippet}
      </Table>
    {/snippet}
  </Loaded>
</Page>
