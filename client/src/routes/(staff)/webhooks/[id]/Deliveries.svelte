<script lang="ts">
  import {
    useRedeliverFailedWebhooks,
    useRedeliverWebhook,
    type DeliveryRowFragment,
    type WebhookFieldsFragment,
  } from '$lib/api/generated.ts'
  import { formatCount, formatInstant } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import ActionsHeading from '$lib/ui/ActionsHeading.svelte'
  import Badge from '$lib/ui/Badge.svelte'
  import ParamSelect from '$lib/ui/ParamSelect.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Section from '$lib/ui/Section.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { t } from '../texts.ts'
  import Answer from './Answer.svelte'
  import Message from './Message.svelte'

  const { webhook, deliveries }: { webhook: WebhookFieldsFragment; deliveries: DeliveryRowFragment[] } =
    $props()

  const TONES = { PENDING: 'accent', DELIVERED: 'good', FAILED: 'bad' } as const
  const session = useSignedIn()
  const one = useRedeliverWebhook()
  const failed = useRedeliverFailedWebhooks()
</script>

<Section title={t.deliveries}>
  {#snippet actions()}
    {#if webhook.failedCount > 0 && session().canRunWebhooks}
      <button onclick={() => failed.run({ id: webhook.id })}>
        {t.redeliverFailed(formatCount(webhook.failedCount))}
      </button>
    {/if}
  {/snippet}
  <search class="row"><ParamSelect name="state" label={t.state} options={Object.entries(t.states)} /></search>
  <Problems problems={[...one.problems, ...failed.problems]} />
  <Table label={t.deliveries} rows={deliveries} key={({ id }) => id} empty={t.noDeliveries}>
    {#snippet head()}
      <th>{t.when}</th>
      <th>{t.message}</th>
      <th>{t.state}</th>
      <th class="amount">{t.attempts}</th>
      <th>{t.lastAnswer}</th>
      <th>{t.nextTry}</th>
      <ActionsHeading />
    {/snippet}
    {#snippet row(delivery)}
      {@const { id, createdAt, state, attempts, nextAttemptAt } = delivery}
      {@const last = attempts.at(-1)}
      <td class="figure">{formatInstant(createdAt)}</td>
      <td class="message"><Message {delivery} /></td>
      <td><Badge tone={TONES[state]} text={t.states[state]} /></td>
      <td class="amount">{attempts.length}</td>
      <td>
        {#if last}<Answer {...last} />{/if}
      </td>
      <td class="figure">
        {#if nextAttemptAt && !webhook.paused}{formatInstant(nextAttemptAt)}{/if}
      </td>
      <td class="amount">
        {#if session().canRunWebhooks && !(webhook.paused && state === 'PENDING')}
          <button class="link" onclick={() => one.run({ id })}>
            {state === 'PENDING' ? t.sendNow : t.redeliver}
          </button>
        {/if}
      </td>
    {/snippet}
  </Table>
</Section>

<style>
  .message {
    width: 35%;
    min-width: 14rem;
  }
</style>
