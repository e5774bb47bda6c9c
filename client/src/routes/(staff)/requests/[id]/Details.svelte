<script lang="ts">
  import type { RequestDetailsFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import { t } from '../texts.ts'

  const { request }: { request: RequestDetailsFragment } = $props()

  const { handle, displayName, replyEmail, resolvedAt } = $derived(request)
</script>

<Card title={t.type}>
  <Facts
    facts={[
      [t.objectTypes[request.objectType], displayName === handle ? handle : `${displayName}\n${handle}`],
      [t.confirmation, t.confirmations[request.confirmationMethod]],
      [t.created, formatInstant(request.createdAt)],
      [t.expires, formatInstant(request.expiresAt)],
      [t.resolved, resolvedAt && formatInstant(resolvedAt)],
      [t.resolvedBy, request.resolvedBy?.name],
      [t.reason, request.reason],
    ]}
  />
  {#if request.confirmationMethod !== 'EMAIL_IN_REGISTRY'}
    <div class="reply">
      <h3>{t.replyEmail}</h3>
      {#if replyEmail}
        <code>{replyEmail}</code>
        {#if request.state === 'OPEN'}<p>{t.compareReplyEmail}</p>{/if}
      {:else}
        <p>{t.noReplyEmail}</p>
      {/if}
    </div>
  {/if}
</Card>

<style>
  .reply {
    padding: var(--gap);
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
  code {
    font-size: 1.25rem;
    overflow-wrap: anywhere;
  }
</style>
