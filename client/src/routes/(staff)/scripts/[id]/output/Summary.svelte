<script lang="ts">
  import type { ScriptFragment, ScriptRunFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import { scriptPath } from '../../paths.ts'
  import StatusBadge from '../../StatusBadge.svelte'
  import { t as words } from '../../texts.ts'
  import { fateOfChanges, timeTaken } from '../runs.ts'
  import { t } from './texts.ts'

  const { script, run }: { script: ScriptFragment; run: ScriptRunFragment } = $props()

  const isRunning = $derived(run.status === 'RUNNING')
  let now = $state(Date.now())

  $effect(() => {
    if (!isRunning) return
    const timer = setInterval(() => (now = Date.now()), 200)
    return () => clearInterval(timer)
  })
</script>

<div class="row">
  <h2>{words.runNumber(run.id)}</h2>
  <span class="row" role="status">
    <StatusBadge status={run.status} /> <strong>{fateOfChanges(run)}</strong>
  </span>
  <span class="quiet">{run.userName} · {formatInstant(run.createdAt)}</span>
  {#if run.startedAt}<span class="quiet figure">{words.timeTaken}: {timeTaken(run, now)}</span>{/if}
  {#if run.finishedAt && script.canRun}
    <a class="button" href={scriptPath(script.id, 'run', { from: run.id })}>{t.runAgain}</a>
  {/if}
</div>

<style>
  div {
    min-height: 2rem;
  }
  a {
    margin-left: auto;
  }
</style>
