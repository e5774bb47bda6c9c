<!-- @component Repeats a dry run for real. -->
<script lang="ts">
  import { goto } from '$app/navigation'
  import { useRunScript, type ScriptFragment, type ScriptRunFragment } from '$lib/api/generated.ts'
  import { describeReason } from '$lib/reasons.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import { runPath, scriptPath } from '../../paths.ts'
  import type { Draft } from '../form/draft.svelte.ts'
  import { t } from './texts.ts'

  const { script, run, draft }: { script: ScriptFragment; run: ScriptRunFragment; draft: Draft } = $props()

  const start = useRunScript()
  const labelAt = (field: string | null): string | undefined =>
    script.variables.find(({ name }) => `data.${name}` === field)?.label

  async function commit(): Promise<void> {
    // Whoever comes back to this page and clicks again is led to the run that they made before.
    const idempotencyKey = `commit-script-run-${run.id}`
    const data = draft.dataOf(run, script.variables)
    const real = (await start.run({ input: { script: script.id, data, commit: true, idempotencyKey } }))?.run
    if (!real) return
    draft.remember(real.id, data)
    await goto(runPath(script.id, real.id))
  }
</script>

<div class="row">
  {#if draft.missingFrom(run, script.variables).length > 0}
    <a class="button primary" href={scriptPath(script.id, 'run', { from: run.id, commit: 'yes' })}>
      {t.runForReal}…
    </a>
    <span>{t.nothingKept} {t.asksAgain}</span>
  {:else}
    <button class="primary" disabled={start.pending} onclick={commit}>{t.runForReal}</button>
    <span>{t.nothingKept} {t.sameInputs}</span>
  {/if}
</div>
{#each start.problems as problem, index (index)}
  <Notice tone="bad">{[labelAt(problem.field), describeReason(problem)].filter(Boolean).join(': ')}</Notice>
{/each}
