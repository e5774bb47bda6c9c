<script lang="ts">
  import type { IxfPreviewFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Paged from '$lib/ui/Paged.svelte'
  import Dropped from './Dropped.svelte'
  import StepTable from './StepTable.svelte'
  import { t } from './texts.ts'

  const { title, preview }: { title: string; preview: IxfPreviewFragment } = $props()

  const { error, rows, steps, problems, needsConfirmation } = $derived(preview)
  const applied = $derived(steps.filter(({ reason }) => reason === 'UPDATES_ALLOWED').length)
</script>

<Card {title}>
  {#if error}
    <Notice tone="bad">{t.wouldFail} {error}</Notice>
  {:else}
    <p role="status">{t.previewed(rows, applied, steps.length - applied)}</p>
    {#if needsConfirmation}<Notice tone="warn">{t.wouldWait}</Notice>{/if}
    <Paged items={steps}>
      {#snippet children(page)}
        <StepTable label={title} steps={page} empty={t.agrees} last={t.why}>
          {#snippet trailing({ reason })}{t.reasons[reason]}{/snippet}
        </StepTable>
      {/snippet}
    </Paged>
    <Dropped {problems} />
  {/if}
</Card>
