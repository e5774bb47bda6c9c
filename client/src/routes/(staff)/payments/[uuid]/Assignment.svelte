<script lang="ts">
  import { useAssignmentForms, useAssignPayment } from '$lib/api/generated.ts'
  import { newIdempotencyKey } from '$lib/idempotency-key.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Card from '$lib/ui/Card.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import { AssignmentDraft } from './assignment-draft.svelte.ts'
  import AssignmentFields from './AssignmentFields.svelte'
  import { t } from './texts.ts'

  const { uuid }: { uuid: string } = $props()

  const forms = useAssignmentForms(() => ({ language: apiLanguage }))
  const draft = new AssignmentDraft(() => forms.data?.processors ?? [])
  const assign = useAssignPayment()
  const idempotencyKey = newIdempotencyKey()
</script>

<Card title={t.assignByHand}>
  <Loaded query={forms}>
    {#if draft.processor}
      <Form
        mutation={assign}
        fields={draft.fieldNames}
        submitLabel={t.assign}
        onsubmit={() => assign.run({ input: { uuid, idempotencyKey, ...draft.input } })}
      >
        <AssignmentFields {draft} problems={assign.problems} />
      </Form>
    {:else}
      <p class="quiet">{t.cannotAssign}</p>
    {/if}
  </Loaded>
</Card>
