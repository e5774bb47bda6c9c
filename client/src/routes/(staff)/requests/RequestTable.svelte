<script lang="ts">
  import type { RequestRowFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import Table from '$lib/ui/Table.svelte'
  import StateBadge from './StateBadge.svelte'
  import { t } from './texts.ts'

  const { label, requests, empty }: { label: string; requests: RequestRowFragment[]; empty: string } =
    $props()
</script>

<Table {label} rows={requests} key={({ id }) => id} {empty}>
  {#snippet head()}
    <th class="amount">{t.number}</th>
    <th>{t.type}</th>
    <th>{t.object}</th>
    <th>{t.confirmation}</th>
    <th>{t.replyEmail}</th>
    <th>{t.created}</th>
    <th>{t.state}</th>
  {/snippet}
  {#snippet row(request)}
    <td class="amount">{request.id}</td>
    <td><a href="/requests/{request.id}">{t.types[request.type]}</a></td>
    <td class="long">{request.displayName} <span class="quiet">{t.objectTypes[request.objectType]}</span></td>
    <td>{t.confirmations[request.confirmationMethod]}</td>
    <td class="long">{request.replyEmail}</td>
    <td class="figure">{formatInstant(request.createdAt)}</td>
    <td><StateBadge state={request.state} /></td>
  {/snippet}
</Table>

<style>
  .long {
    min-width: 10rem;
    overflow-wrap: anywhere;
  }
</style>
