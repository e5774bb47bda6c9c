<script lang="ts">
  import { untrack } from 'svelte'
  import GrantEditor from '$lib/access/GrantEditor.svelte'
  import { editable, pathFields } from '$lib/access/grants.ts'
  import { explained } from '$lib/access/refusals.ts'
  import { useUpdateUserAccess, type UserAccessFieldsFragment } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import { t } from './texts.ts'

  const { user, onclose }: { user: UserAccessFieldsFragment; onclose: () => void } = $props()

  const update = explained(useUpdateUserAccess())
  let grants = $state(untrack(() => user.grants.map(editable)))

  async function submit(): Promise<void> {
    if (await update.run({ input: { id: user.id, grants } })) onclose()
  }
</script>

<Dialog title={t.grants} {onclose}>
  <Form mutation={update} fields={pathFields(grants)} submitLabel={common.save} onsubmit={submit}>
    <GrantEditor problemAt={update.problemAt} bind:grants />
  </Form>
</Dialog>
