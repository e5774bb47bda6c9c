<!-- @component The suggestions and the form for one payment. Its exports let the queue work it from the keyboard. -->
<script lang="ts">
  import { tick } from 'svelte'
  import { useAssignmentForms, useAssignPayment, type PaymentDetailsFragment } from '$lib/api/generated.ts'
  import { newIdempotencyKey } from '$lib/idempotency-key.ts'
  import { apiLanguage } from '$lib/language.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Card from '$lib/ui/Card.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import { AssignmentDraft, type Assigned, type AssignmentInput } from './assignment-draft.svelte.ts'
  import AssignmentFields from './AssignmentFields.svelte'
  import Suggestions from './Suggestions.svelte'
  import { t } from './texts.ts'

  const {
    payment,
    onassigned,
  }: { payment: PaymentDetailsFragment; onassigned: (assigned: Assigned) => void } = $props()

  const session = useSignedIn()
  const forms = useAssignmentForms(() => ({ language: apiLanguage }))
  const draft = new AssignmentDraft(() => forms.data?.processors)
  const assign = useAssignPayment()
  const idempotencyKey = newIdempotencyKey()
  let always = $state(false)
  let fields = $state<HTMLElement>()

  async function send(input: AssignmentInput): Promise<void> {
    if (assign.pending) return
    // This component may be gone by the time that the answer comes.
    const report = onassigned
    const assigned = {
      payment,
      always,
      processor: input.processor,
      clientId: input.values.find(({ name }) => name === 'clientId')?.value,
    }
    if (await assign.run({ input: { uuid: payment.uuid, idempotencyKey, ...input } })) report(assigned)
    else await tick().then(() => fields?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus())
  }

  /** Fills the form first, so a refusal, such as a missing amount, can be put right there. */
  export function accept(index: number): void {
    const suggestion = payment.suggestions[index]
    if (!suggestion) return
    draft.picked = suggestion.processor.name
    draft.values.clientId = suggestion.clientId
    if (draft.processor?.name === suggestion.processor.name) void send(draft.input)
  }

  export function ignore(): void {
    void send({ processor: 'ignore', values: [] })
  }

  export function pick(): void {
    fields?.querySelector('input')?.focus()
  }
</script>

<Card title={t.assignByHand}>
  <Loaded query={forms}>
    {#if draft.processor}
      <Suggestions suggestions={payment.suggestions} onaccept={accept} />
      <Form
        mutation={assign}
        fields={draft.fieldNames}
        submitLabel={t.assign}
        onsubmit={() => send(draft.input)}
      >
        <div class="stack" bind:this={fields}><AssignmentFields {draft} problems={assign.problems} /></div>
        {#snippet actions()}
          {#if session().canEditRules}<label class="check">
              <input type="checkbox" bind:checked={always} />
              {t.always}
            </label>{/if}
        {/snippet}
      </Form>
    {:else}
      <p class="quiet">{t.cannotAssign}</p>
    {/if}
  </Loaded>
</Card>
