<script lang="ts">
  import { untrack } from 'svelte'
  import { asRead } from '$lib/access/as-read.svelte.ts'
  import { editable } from '$lib/access/grants.ts'
  import RecordPicker from '$lib/access/RecordPicker.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { useUpdateMember, type GrantFieldsFragment, type MemberRowFragment } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import { grid } from '../texts.ts'
  import PermissionGrid from './PermissionGrid.svelte'
  import { Permissions } from './permissions.svelte.ts'

  interface Props {
    organizationId: string
    member: MemberRowFragment
    defaults: GrantFieldsFragment[]
    canEdit: boolean
    onclose: () => void
  }

  const { organizationId, member, defaults, canEdit, onclose }: Props = $props()

  const save = useUpdateMember()
  const update = explained(save, { CONFLICT: { field: null, message: grid.changedMeanwhile } })
  const read = asRead(() => member, save)
  const usual = untrack(() => defaults)
  const permissions = $derived(new Permissions(usual, read.holder))

  async function submit(): Promise<void> {
    const change = { grants: permissions.grants, grantsAsRead: read.holder.grants.map(editable) }
    if (await update.run({ input: { organizationId, userId: member.userId, ...change } })) onclose()
  }
</script>

<Dialog title={grid.title(member.name)} {onclose}>
  <PermissionGrid {permissions} {canEdit} />
  <p class="quiet">{grid.notes}</p>
  {#if canEdit}
    <!-- Outside the form, so that Enter picks a record and never saves. -->
    <RecordPicker
      label={grid.add}
      hint={grid.addHint}
      types={['REGISTRAR', 'DOMAIN', 'CONTACT', 'NSSET', 'KEYSET', 'NETWORK', 'FACILITY', 'EXCHANGE']}
      offers={({ ownedPath }) => Boolean(ownedPath?.startsWith(`org.${organizationId}.`))}
      onpick={(record) => permissions.add(record)}
    />
    <Form mutation={update} submitLabel={common.save} onsubmit={submit} />
  {/if}
</Dialog>

<style>
  p {
    font-size: var(--small);
  }
</style>
