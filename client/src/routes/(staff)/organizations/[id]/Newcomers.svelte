<!-- @component Those who ask to join, and those who are invited. -->
<script lang="ts">
  import { words } from '$lib/access/texts.ts'
  import { useOrganizationNewcomers, useWithdrawInvitation } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import ActionsHeading from '$lib/ui/ActionsHeading.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Section from '$lib/ui/Section.svelte'
  import Table from '$lib/ui/Table.svelte'
  import JoinRequests from '../JoinRequests.svelte'
  import { t } from '../texts.ts'
  import InviteDialog from './InviteDialog.svelte'

  const { id }: { id: string } = $props()

  const query = useOrganizationNewcomers(() => ({ id }))
  const withdraw = useWithdrawInvitation()
  let inviting = $state(false)
</script>

<Loaded {query}>
  {#snippet children({ organization })}
    <Section title={t.requests}><JoinRequests requests={organization?.joinRequests ?? []} /></Section>
    <Section title={t.invitations}>
      {#snippet actions()}<button onclick={() => (inviting = true)}>{t.invite}…</button>{/snippet}
      <Problems problems={withdraw.problems} />
      <Table
        label={t.invitations}
        rows={organization?.invitations ?? []}
        key={({ email }) => email}
        empty={t.noInvitations}
      >
        {#snippet head()}
          <th>{words.email}</th>
          <th>{t.role}</th>
          <th>{t.validUntil}</th>
          <ActionsHeading />
        {/snippet}
        {#snippet row({ email, asAdmin, expiresAt })}
          <td>{email}</td>
          <td>{asAdmin ? words.admin : words.member}</td>
          <td class="figure">{formatInstant(expiresAt)}</td>
          <td class="amount">
            <button onclick={() => withdraw.run({ input: { organizationId: id, email } })}>
              {t.withdraw}
            </button>
          </td>
        {/snippet}
      </Table>
    </Section>
  {/snippet}
</Loaded>

{#if inviting}<InviteDialog organizationId={id} onclose={() => (inviting = false)} />{/if}
