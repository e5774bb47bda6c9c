<script lang="ts">
  import { untrack } from 'svelte'
  import { asRead } from '$lib/access/as-read.svelte.ts'
  import GrantEditor from '$lib/access/GrantEditor.svelte'
  import GrantLine from '$lib/access/GrantLine.svelte'
  import { editable, pathFields } from '$lib/access/grants.ts'
  import { explained } from '$lib/access/refusals.ts'
  import { useUpdateUserAccess, type UserAccessFieldsFragment } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import { t } from './texts.ts'

  const { user, onclose }: { user: UserAccessFieldsFragment; onclose: () => void } = $props()

  const save = useUpdateUserAccess()
  const update = explained(save, { CONFLICT: { field: null, message: t.changedMeanwhile } })
  const read = asRead(() => user, save)
  let grants = $state(untrack(() => user.grants.map(editable)))

  async function submit(): Promise<void> {
    const grantsAsRead = read.holder.grants.map(editable)
    if (await update.run({ input: { id: user.id, grants, grantsAsRead } })) onclose()
  }
</script>

<Dialog title={t.grants} {onclose}>
  <Form mutation={update} fields={pathFields(grants)} submitLabel={common.save} onsubmit={submit}>
    <GrantEditor problemAt={update.problemAt} bind:grants />
    {#if read.isConflict}
      <Card title={t.storedNow}>
        {#each read.holder.grants as grant (grant.path)}<GrantLine {grant} />{:else}<p>{t.noGrants}</p>{/each}
      </Card>
    {/if}
  </Form>
</Dialog>
