<script lang="ts">
  import { useRetryMail, type MailRowFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'

  const { mails }: { mails: MailRowFragment[] } = $props()

  const TONES = { QUEUED: 'accent', SENT: 'good', FAILED: 'bad', CANCELLED: 'warn' } as const
  const session = useSignedIn()
  const retry = useRetryMail()
</script>

<Problems problems={retry.problems} />
<Table label={t.title} rows={mails} key={({ id }) => id} empty={t.none}>
  {#snippet head()}
    <th>{t.queued}</th>
    <th>{t.recipient}</th>
    <th>{t.subject}</th>
    <th class="amount">{t.request}</th>
    <th class="amount">{t.attempts}</th>
    <th>{t.state}</th>
  {/snippet}
  {#snippet row({ id, createdAt, recipient, subject, body, sentAt, requestId, attempts, state, error })}
    <td class="figure">{formatInstant(createdAt)}</td>
    <td class="long">{recipient}</td>
    <td class="long message">
      <details>
        <summary>{subject}</summary>
        <pre class="boxed">{body}</pre>
        {#if sentAt}<p class="quiet">{t.sentAt(formatInstant(sentAt))}</p>{/if}
      </details>
      {#if error}<p class="error">{error}</p>{/if}
    </td>
    <td class="amount">
      {#if requestId}<a href="/requests/{requestId}">{requestId}</a>{/if}
    </td>
    <td class="amount">{attempts}</td>
    <td class="figure">
      <Badge tone={TONES[state]} text={t.states[state]} />
      {#if state === 'FAILED' && session().canRetryMail}
        <button class="plain" disabled={retry.pending} onclick={() => retry.run({ id })}>{t.retry}</button>
      {/if}
    </td>
  {/snippet}
</Table>

<style>
  .long {
    min-width: 10rem;
    overflow-wrap: anywhere;
  }
  .message {
    width: 45%;
  }
  pre {
    margin-block: var(--gap-small);
  }
  .error {
    color: var(--bad);
  }
</style>
