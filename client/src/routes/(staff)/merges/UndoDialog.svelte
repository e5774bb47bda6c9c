<script lang="ts">
  import { useUndoMerge, type MergeMoveFragment, type MergeRowFragment } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Moves from './Moves.svelte'
  import { t } from './texts.ts'

  const { merge, onclose }: { merge: MergeRowFragment; onclose: () => void } = $props()

  const mutation = useUndoMerge()
  let changedSince = $state.raw<MergeMoveFragment[] | null>()

  async function onsubmit(): Promise<void> {
    changedSince = (await mutation.run({ id: merge.id }))?.changedSince
  }
</script>

<Dialog title={t.undoOf(merge.source.name)} {onclose}>
  {#if !changedSince}
    <p>{t.aboutUndo}</p>
    <Moves moves={merge.moves} />
    <Form {mutation} submitLabel={t.undo} {onsubmit} />
  {:else if changedSince.length === 0}
    <Notice tone="good">{t.allUndone}</Notice>
  {:else}
    <Notice tone="warn">{t.partlyUndone}</Notice>
    <Moves moves={changedSince} />
  {/if}
</Dialog>
