<script lang="ts">
  import type { ScriptFragment, ScriptRunFragment } from '$lib/api/generated.ts'
  import { describeReason } from '$lib/reasons.ts'
  import Card from '$lib/ui/Card.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import type { Draft } from '../form/draft.svelte.ts'
  import Changes from './Changes.svelte'
  import Commit from './Commit.svelte'
  import Inputs from './Inputs.svelte'
  import { LiveRun } from './live-run.svelte.ts'
  import Log from './Log.svelte'
  import Progress from './Progress.svelte'
  import Result from './Result.svelte'
  import Summary from './Summary.svelte'
  import { t } from './texts.ts'

  const {
    script,
    run: fetched,
    draft,
  }: { script: ScriptFragment; run: ScriptRunFragment; draft: Draft } = $props()

  const id = $derived(fetched.id)
  const live = new LiveRun(() => id)
  const run = $derived({ ...fetched, ...live.state })
</script>

<Card>
  <Summary {script} {run} />
  <Inputs {script} {run} />
  {#if !run.finishedAt}
    <Progress {run} />
  {:else if run.status === 'SUCCEEDED' && !run.commit && script.canRun}
    <Commit {script} {run} {draft} />
  {/if}
</Card>
{#if live.problem}
  <Notice tone="warn">
    {live.problem.code === 'OFFLINE' ? t.reconnecting : describeReason(live.problem)}
  </Notice>
{/if}
<Log lines={live.lines} isComplete={live.isComplete} />
{#if run.finishedAt}
  <Result {id} fileName="{script.id}-{id}" />
  <Changes {id} committed={run.committed} />
{/if}
