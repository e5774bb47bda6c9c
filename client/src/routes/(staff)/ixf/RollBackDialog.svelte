<script lang="ts">
  import { useRollBackIxfImport, type IxfChangeFragment } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Paged from '$lib/ui/Paged.svelte'
  import StepTable from './StepTable.svelte'
  import { t } from './texts.ts'

  const { id, onclose }: { id: string; onclose: () => void } = $props()

  const mutation = useRollBackIxfImport()
  let leftAlone = $state.raw<IxfChangeFragment[] | null>()

  async function onsubmit(): Promise<void> {
    leftAlone = (await mutation.run({ id }))?.leftAlone
  }
</script>

<Dialog title={t.rollBackOf(id)} wide={Boolean(leftAlone?.length)} {onclose}>
  {#if !leftAlone}
    <p>{t.aboutRollBack}</p>
    <Form {mutation} submitLabel={t.rollBack} {onsubmit} />
  {:else if leftAlone.length === 0}
    <Notice tone="good">{t.allRolledBack}</Notice>
  {:else}
    <Notice tone="warn">{t.partlyRolledBack}</Notice>
    <Paged items={leftAlone}>
      {#snippet children(steps)}<StepTable label={t.leftAlone} {steps} />{/snippet}
    </Paged>
  {/if}
</Dialog>
