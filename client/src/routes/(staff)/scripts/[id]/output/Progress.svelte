<script lang="ts">
  import { useCancelScriptRun, type ScriptRunFragment } from '$lib/api/generated.ts'
  import { formatPercent } from '$lib/format.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { t } from './texts.ts'

  const { run }: { run: ScriptRunFragment } = $props()

  const PATIENCE_MS = 3000
  const cancel = useCancelScriptRun()
  let hasWaited = $state(false)

  $effect(() => {
    const timer = setTimeout(() => (hasWaited = true), PATIENCE_MS)
    return () => clearTimeout(timer)
  })
</script>

<div class="row">
  {#if run.progress === null}
    <progress aria-label={t.progress}></progress>
  {:else}
    <progress aria-label={t.progress} value={run.progress}></progress>
    <span class="figure">{formatPercent(Math.floor(run.progress * 100))}</span>
  {/if}
  <span class="quiet label">{run.progressLabel}</span>
  {#if run.canCancel}
    <button class="danger" disabled={cancel.pending} onclick={() => cancel.run({ input: { id: run.id } })}>
      {t.cancel}
    </button>
  {/if}
</div>
<Problems problems={cancel.problems} />
{#if run.status === 'QUEUED' && hasWaited}<Notice tone="warn">{t.noWorker}</Notice>{/if}

<style>
  progress {
    width: min(24rem, 100%);
    accent-color: var(--accent);
  }
  .label {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
