<script lang="ts">
  import {
    useCsvProfiles,
    useDeleteCsvProfile,
    useUpdateCsvProfile,
    type CsvProfileRowFragment,
  } from '$lib/api/generated.ts'
  import { useSignedIn } from '$lib/session.ts'
  import ActionsHeading from '$lib/ui/ActionsHeading.svelte'
  import Dialog from '$lib/ui/Dialog.svelte'
  import EditOrDelete from '$lib/ui/EditOrDelete.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Table from '$lib/ui/Table.svelte'
  import ProfileForm from './ProfileForm.svelte'
  import { ROLE_LABELS, t } from './texts.ts'

  const session = useSignedIn()
  const query = useCsvProfiles()
  const update = useUpdateCsvProfile()
  const remove = useDeleteCsvProfile()
  let editing = $state.raw<CsvProfileRowFragment>()
</script>

<p class="quiet">{t.about}</p>
<Problems problems={remove.problems} />
<Loaded {query}>
  {#snippet children({ csvProfiles })}
    <Table label={t.title} rows={csvProfiles} key={(_, index) => index} empty={t.about}>
      {#snippet head()}
        <th>{t.name}</th>
        <th>{t.knownBy}</th>
        <th>{t.reads}</th>
        <ActionsHeading />
      {/snippet}
      {#snippet row(profile)}
        {@const { name, header, roles, editable } = profile}
        <td>{name}</td>
        <td class="figure">{header ? t.itsHeader : t.columnCount(roles.length)}</td>
        <td class="quiet">{roles.flatMap((role) => (role ? ROLE_LABELS[role] : [])).join(', ')}</td>
        <td class="amount">
          {#if editable && session().canEditProfiles}
            <EditOrDelete
              question={t.confirmDelete(name)}
              onedit={() => (editing = profile)}
              ondelete={() => remove.run({ name })}
            />
          {/if}
        </td>
      {/snippet}
    </Table>
  {/snippet}
</Loaded>

{#if editing}
  <Dialog title={editing.name} wide onclose={() => (editing = undefined)}>
    <ProfileForm
      rows={editing.header ? [editing.header] : []}
      initial={{ ...editing, hasHeader: Boolean(editing.header) }}
      mutation={update}
      onsubmit={async (input) => (await update.run({ input })) && (editing = undefined)}
    />
  </Dialog>
{/if}
