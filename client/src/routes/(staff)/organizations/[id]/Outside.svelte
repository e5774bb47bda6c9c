<script lang="ts">
  import type { OrganizationAccessQuery } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import AskToJoinDialog from '../AskToJoinDialog.svelte'
  import PendingRequest from '../PendingRequest.svelte'
  import { t } from '../texts.ts'

  interface Props {
    organization: { id: string; name: string }
    access: OrganizationAccessQuery
  }

  const { organization, access }: Props = $props()

  const request = $derived(
    access.account?.joinRequests.find((each) => each.organization.id === organization.id),
  )
  let asking = $state(false)
</script>

<Card>
  <p>{t.outside}</p>
  {#if request}
    <PendingRequest {request} />
  {:else}
    <div><button class="primary" onclick={() => (asking = true)}>{t.askToJoin}…</button></div>
  {/if}
</Card>

{#if asking}<AskToJoinDialog {organization} onclose={() => (asking = false)} />{/if}
