<script lang="ts">
  import { useWebhooks } from '$lib/api/generated.ts'
  import { formatCount } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { describeEvents } from './events.ts'
  import NewWebhookDialog from './NewWebhookDialog.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
  const query = useWebhooks(() => ({}), { pollMs: 5000 })
  let isCreating = $state(false)
</script>

{#snippet count(count: number, href: string)}
  <td class="amount">
    {#if count > 0}<a {href}>{formatCount(count)}</a>{:else}0{/if}
  </td>
{/snippet}

<Page title={t.title}>
  {#snippet actions()}
    {#if session().canCreateWebhooks}
      <button class="primary" onclick={() => (isCreating = true)}>{t.new}</button>
    {/if}
  {/snippet}
  <p class="quiet">{t.about}</p>
  <Loaded {query}>
    {#snippet children({ webhooks })}
      <Table label={t.title} rows={webhooks} key={({ id }) => id} empty={t.none}>
        {#snippet head()}
          <th>{t.name}</th>
          <th>{t.url}</th>
          <th>{t.events}</th>
          <th class="amount">{t.states.PENDING}</th>
          <th class="amount">{t.states.FAILED}</th>
        {/snippet}
        {#snippet row({ id, name, url, events, paused, pendingCount, failedCount })}
          <td>
            <a href="/webhooks/{id}">{name}</a>
            {#if paused}<Badge tone="warn" text={t.paused} />{/if}
          </td>
          <td class="clipped" title={url}>{url}</td>
          <td>
            {#each describeEvents(events) as line (line)}<div>{line}</div>{/each}
          </td>
          {@render count(pendingCount, `/webhooks/${id}?state=PENDING`)}
          {@render count(failedCount, `/webhooks/${id}?state=FAILED`)}
        {/snippet}
      </Table>
    {/snippet}
  </Loaded>
</Page>

{#if isCreating}<NewWebhookDialog onclose={() => (isCreating = false)} />{/if}
