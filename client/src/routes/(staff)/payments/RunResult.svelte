<script lang="ts">
  import type { RunResultFragment } from '$lib/api/generated.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from './texts.ts'

  const { run }: { run: RunResultFragment } = $props()
</script>

<Notice tone={run.reports.some(({ failed }) => failed) ? 'warn' : 'good'}>
  <p>{t.ran(run.processed, run.deferred)} {run.dryRun ? t.wasDryRun : ''}</p>
  {#each run.reports as { processor, failed, lastError, wouldBeOffered } (processor)}
    {#if failed}<p>{t.failedOn(processor, failed)} {lastError}</p>{/if}
    {#if wouldBeOffered}<p>{t.wouldOffer(processor, wouldBeOffered)}</p>{/if}
  {/each}
</Notice>
