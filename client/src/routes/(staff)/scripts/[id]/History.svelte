<script lang="ts">
  import { useScriptRuns, type ScriptFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { param } from '$lib/url-state.ts'
  import { runPath } from '../paths.ts'
  import StatusBadge from '../StatusBadge.svelte'
  import { t } from '../texts.ts'
  import { describeInputs, fateOfChanges, timeTaken } from './runs.ts'

  const { script }: { script: ScriptFragment } = $props()

  const MOST_CHARACTERS = 500
  const query = useScriptRuns(() => ({ id: script.id, after: param('after') }), { pollMs: 3000 })
</script>

<Loaded {query}>
  {#snippet children({ script: { runs } })}
    <Table label={t.tabs.history} rows={runs.nodes} key={({ id }) => id} empty={t.noRuns}>
      {#snippet head()}
        <th>{t.run}</th>
        <th>{t.when}</th>
        <th>{t.who}</th>
        <th>{t.inputs}</th>
        <th>{t.changes}</th>
        <th>{t.status}</th>
        <th class="amount">{t.timeTaken}</th>
      {/snippet}
      {#snippet row(run)}
        {@const inputs = describeInputs(run, script.variables)
          .map((pair) => pair.join(': '))
          .join(' · ')
          .slice(0, MOST_CHARACTERS)}
        <td class="figure"><a href={runPath(script.id, run.id)}>{t.runNumber(run.id)}</a></td>
        <td class="figure">{formatInstant(run.createdAt)}</td>
        <td>{run.userName}</td>
        <td class="clipped" style:width="45%" title={inputs}>{inputs}</td>
        <td class:quiet={!run.committed}>{fateOfChanges(run)}</td>
        <td><StatusBadge status={run.status} /></td>
        <td class="amount">{timeTaken(run)}</td>
      {/snippet}
    </Table>
    <Pager {...runs} />
  {/snippet}
</Loaded>
