<script lang="ts">
  import { useDeleteEntity, type EntityFragment } from '../api/generated.ts'
  import { common } from '../texts.ts'
  import Dialog from '../ui/Dialog.svelte'
  import Problems from '../ui/Problems.svelte'
  import { t } from './texts.ts'

  interface Props {
    entity: EntityFragment
    canRestore: boolean
    ondeleted: () => void
    onclose: () => void
  }

  const { entity, canRestore, ondeleted, onclose }: Props = $props()

  const deletion = useDeleteEntity()

  async function remove(): Promise<void> {
    const { type, id, version } = entity
    if (!deletion.pending && (await deletion.run({ input: { type, id, version } }))) ondeleted()
  }
</script>

<Dialog title={t.confirmDelete(entity.title)} {onclose}>
  <p>{canRestore ? t.canRestore : t.noUndo}</p>
  <Problems problems={deletion.problems} />
  <!-- Cancel comes first, so that it has the focus and a stray Enter deletes nothing. -->
  <form method="dialog" class="row">
    <button>{common.cancel}</button>
    <button type="button" class="danger" aria-disabled={deletion.pending} onclick={remove}>
      {common.delete}
    </button>
  </form>
</Dialog>
