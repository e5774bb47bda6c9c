<script lang="ts">
  import { explained } from '$lib/access/refusals.ts'
  import { useDecideJoinRequest, type JoinRequestRowFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import ActionsHeading from '$lib/ui/ActionsHeading.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'

  interface Props {
    requests: JoinRequestRowFragment[]
    namesOrganization?: boolean
  }

  const { requests, namesOrganization = false }: Props = $props()

  const decision = explained(useDecideJoinRequest())

  function decide({ organization, userId }: JoinRequestRowFragment, approve: boolean): void {
    if (!decision.pending) void decision.run({ input: { organizationId: organization.id, userId, approve } })
  }
</script>

<Problems problems={decision.problems} />
<Table
  label={t.requests}
  rows={requests}
  key={({ organization, userId }) => `${organization.id} ${userId}`}
  empty={t.noRequests}
>
  {#snippet head()}
    <th>{t.person}</th>
    {#if namesOrganization}<th>{t.organization}</th>{/if}
    <th>{t.message}</th>
    <th>{t.askedAt}</th>
    <ActionsHeading />
  {/snippet}
  {#snippet row(request)}
    <td>{request.name} <span class="quiet">{request.email}</span></td>
    {#if namesOrganization}
      <td><a href="/organizations/{request.organization.id}">{request.organization.name}</a></td>
    {/if}
    <td class="message">{request.message}</td>
    <td class="figure">{formatInstant(request.createdAt)}</td>
    <td class="amount">
      <button class="primary" onclick={() => decide(request, true)}>{t.approve}</button>
      <button onclick={() => decide(request, false)}>{t.decline}</button>
    </td>
  {/snippet}
</Table>

<style>
  .message {
    min-width: 10rem;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
