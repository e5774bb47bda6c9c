<script lang="ts">
  import RecordPicker from '$lib/access/RecordPicker.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { words } from '$lib/access/texts.ts'
  import { useRemoveMember, type OwnAccountFragment } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Card from '$lib/ui/Card.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Section from '$lib/ui/Section.svelte'
  import AskToJoinDialog from '../organizations/AskToJoinDialog.svelte'
  import PendingRequest from '../organizations/PendingRequest.svelte'
  import { t as membership } from '../organizations/texts.ts'
  import { t } from './texts.ts'

  const { account }: { account: OwnAccountFragment } = $props()

  const remove = explained(useRemoveMember())
  let wanted = $state.raw<{ id: string; name: string }>()

  function leave({ id, name }: { id: string; name: string }): void {
    if (confirm(membership.confirmLeave(name)))
      void remove.run({ input: { organizationId: id, userId: account.id } })
  }
</script>

<Section title={t.organizations}>
  <Problems problems={remove.problems} />
  {#if account.memberships.length === 0}<p class="quiet">{t.noOrganizations}</p>{/if}
  <div class="columns">
    {#each account.memberships as { organization, isAdmin } (organization.id)}
      <Card>
        <div class="row">
          <h3><a href="/organizations/{organization.id}">{organization.name}</a></h3>
          <Badge tone={isAdmin ? 'accent' : 'good'} text={isAdmin ? words.admin : words.member} />
          <button class="link last" onclick={() => leave(organization)}>{membership.leave}</button>
        </div>
        {#each organization.registrars as { handle, name } (handle)}
          <div class="row">
            <span>{name} <span class="quiet">{handle}</span></span>
            <a class="button last" href="/registrars/{encodeURIComponent(handle)}">
              {t.billing}<span class="unseen">{handle}</span>
            </a>
          </div>
        {:else}
          <p class="quiet">{t.noRegistrars}</p>
        {/each}
      </Card>
    {/each}
    <Card>
      <RecordPicker
        label={t.join}
        hint={t.joinHint}
        types={['ORGANIZATION']}
        onpick={({ id, title }) => (wanted = { id, name: title })}
      />
      {#each account.joinRequests as request (request.organization.id)}<PendingRequest {request} />{/each}
    </Card>
  </div>
</Section>

{#if wanted}<AskToJoinDialog organization={wanted} onclose={() => (wanted = undefined)} />{/if}

<style>
  h3 {
    font-size: 1rem;
  }
  .last {
    margin-left: auto;
  }
</style>
