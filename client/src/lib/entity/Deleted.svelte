<script lang="ts">
  import { useRestoreEntity, type EntityFragment } from '../api/generated.ts'
  import Form from '../ui/Form.svelte'
  import Notice from '../ui/Notice.svelte'
  import { t } from './texts.ts'

  const { entity }: { entity: EntityFragment } = $props()

  const mutation = useRestoreEntity()
</script>

<Form
  {mutation}
  submitLabel={t.restore}
  onsubmit={() => mutation.run({ input: { type: entity.type, id: entity.id } })}
>
  <Notice tone="warn">{t.isDeleted}</Notice>
</Form>
