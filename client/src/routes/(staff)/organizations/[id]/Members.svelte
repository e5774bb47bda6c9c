<script lang="ts">
  import { goto } from '$app/navigation'
  import { explained } from '$lib/access/refusals.ts'
  import { words } from '$lib/access/texts.ts'
  import {
    useOrganizationMembers,
    useRemoveMember,
    useUpdateMember,
    type MemberRowFragment,
    type OrganizationAccessQuery,
  } from '$lib/api/generated.ts'
  import ActionsHeading from '$lib/ui/ActionsHeading.svelte'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Section from '$lib/ui/Section.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { t } from '../texts.ts'
  import PermissionsDialog from './PermissionsDialog.svelte'

  interface Props {
    organization: { id: string; name: string }
    access: OrganizationAccessQuery
  }

  const { organization, access }: Props = $props()

  const organizationId = $derived(organization.id)
  const query = useOrganizationMembers(() => ({ id: organizationId }))
  const [update, removal] = [explained(useUpdateMember()), explained(useRemoveMember())]
  /** Only the last thing tried explains itself. */
  let last = $state.raw<typeof update | typeof removal>()
  let openedId = $state<string>()
  const opened = $derived(query.data?.organization?.members?.find(({ userId }) => userId === openedId))

  const isMe = ({ userId }: MemberRowFragment): boolean => userId === access.account?.id

  function switchRole(member: MemberRowFragment): void {
    const question = member.isAdmin ? isMe(member) && t.confirmStepDown : t.confirmAdmin(member.name)
    if (question && !confirm(question)) return
    last = update
    void update.run({ input: { organizationId, userId: member.userId, isAdmin: !member.isAdmin } })
  }

  async function remove(member: MemberRowFragment): Promise<void> {
    if (!confirm(isMe(member) ? t.confirmLeave(organization.name) : t.confirmRemove(member.name))) return
    last = removal
    const isGone = await removal.run({ input: { organizationId, userId: member.userId } })
    if (isGone && isMe(member)) await goto('/account')
  }
</script>

<Section title={t.members}>
  <Problems problems={last?.problems ?? []} />
  <Loaded {query}>
    {#snippet children({ organization: loaded })}
      <Table label={t.members} rows={loaded?.members ?? []} key={({ userId }) => userId} empty={t.noMembers}>
        {#snippet head()}
          <th>{words.name}</th>
          <th>{words.email}</th>
          <th>{t.role}</th>
          <th>{t.permissions}</th>
          <ActionsHeading />
        {/snippet}
        {#snippet row(member)}
          <td>
            {member.name}
            {#if isMe(member)}<span class="quiet">({t.you})</span>{/if}
          </td>
          <td>{member.email}</td>
          <td>
            {#if member.isAdmin}<Badge tone="accent" text={words.admin} />{:else}{words.member}{/if}
          </td>
          <td>
            {#if member.isAdmin}{t.everything}{:else if member.grants.length > 0}{t.adjusted(
                member.grants.length,
              )}{:else}{t.usual}{/if}
          </td>
          <td class="amount">
            {#if !member.isAdmin}<button onclick={() => (openedId = member.userId)}>
                {t.permissions}…
              </button>{/if}
            {#if access.canEditMembers}
              <button onclick={() => switchRole(member)}>
                {member.isAdmin ? t.makeMember : t.makeAdmin}
              </button>
            {/if}
            {#if access.canRemoveMembers || isMe(member)}
              <button class="danger" onclick={() => remove(member)}>
                {isMe(member) ? t.leave : words.remove}
              </button>
            {/if}
          </td>
        {/snippet}
      </Table>
      {#if opened && loaded}
        <PermissionsDialog
          {organizationId}
          member={opened}
          defaults={loaded.memberDefaults}
          canEdit={access.canEditMembers}
          onclose={() => (openedId = undefined)}
        />
      {/if}
    {/snippet}
  </Loaded>
</Section>
