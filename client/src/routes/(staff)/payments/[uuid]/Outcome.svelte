<script lang="ts">
  import { useUndoAssignment, type PaymentDetailsFragment } from '$lib/api/generated.ts'
  import { newIdempotencyKey } from '$lib/idempotency-key.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import InvoiceTable from '../../invoices/InvoiceTable.svelte'
  import { objectiveLabel } from '../texts.ts'
  import ReasonDialog from './ReasonDialog.svelte'
  import { t } from './texts.ts'

  const { payment }: { payment: PaymentDetailsFragment } = $props()

  const session = useSignedIn()
  const { uuid, registrar, processor } = $derived(payment)
  const undo = useUndoAssignment()
  const idempotencyKey = newIdempotencyKey()
  let undoing = $state(false)
</script>

<Card title={t.result}>
  <Facts
    facts={[
      [t.objective, objectiveLabel(payment.objective ?? '')],
      [t.processor, processor?.name],
      [t.registrar, registrar?.name, `/registrars/${registrar?.handle}`],
    ]}
  />
  {#if payment.invoices.length > 0}<InvoiceTable invoices={payment.invoices} narrow />{/if}
  {#if processor?.remote}<p class="quiet">{t.remoteNoUndo}</p>{/if}
  {#if processor?.canUndo && session().canUndo}<p>
      <button class="danger" onclick={() => (undoing = true)}>{t.undo}…</button>
    </p>{/if}
</Card>

{#if undoing}
  <ReasonDialog
    title={t.undo}
    explanation={t.undoExplanation}
    mutation={undo}
    onsubmit={(reason) => undo.run({ input: { uuid, reason, idempotencyKey } })}
    onclose={() => (undoing = false)}
  />
{/if}
