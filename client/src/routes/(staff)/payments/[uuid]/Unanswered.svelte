<script lang="ts">
  import { useReleasePayment, type PaymentDetailsFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import ReasonDialog from './ReasonDialog.svelte'
  import { t } from './texts.ts'

  const { uuid, offer }: { uuid: string; offer: NonNullable<PaymentDetailsFragment['offer']> } = $props()

  const session = useSignedIn()
  const release = useReleasePayment()
  let releasing = $state(false)
</script>

<Card title={t.unanswered}>
  <p>{t.mayHaveBooked(offer.processor.name)}</p>
  <Facts
    facts={[
      [t.tries, String(offer.tries)],
      [t.nextTry, formatInstant(offer.retryAt)],
    ]}
  />
  {#if session().canRelease}<p>
      <button class="danger" onclick={() => (releasing = true)}>{t.release}…</button>
    </p>{/if}
</Card>

{#if releasing}
  <ReasonDialog
    title={t.release}
    explanation={t.releaseWarning}
    mutation={release}
    onsubmit={(reason) => release.run({ input: { uuid, reason } })}
    onclose={() => (releasing = false)}
  />
{/if}
