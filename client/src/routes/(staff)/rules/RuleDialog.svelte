<script lang="ts">
  import { untrack } from 'svelte'
  import {
    useAssignmentForms,
    useCreatePaymentRule,
    useUpdatePaymentRule,
    type RuleFieldsFragment,
  } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import { common } from '$lib/texts.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { AssignmentDraft } from '../payments/[uuid]/assignment-draft.svelte.ts'
  import AssignmentFields from '../payments/[uuid]/AssignmentFields.svelte'
  import Preview from './Preview.svelte'
  import { CONDITIONS, conditionsOf, type TypedConditions } from './rule-draft.ts'
  import { t } from './texts.ts'

  const { initial, onclose }: { initial: Partial<RuleFieldsFragment>; onclose: () => void } = $props()

  const { id, ...before } = untrack(() => initial)
  const forms = useAssignmentForms(() => ({ language: apiLanguage }))
  // A tax date or an amount belongs to one payment, so a rule has only the client.
  const target = new AssignmentDraft(
    () => forms.data?.processors,
    ({ name }) => name === 'clientId',
  )
  target.picked = before.processor
  target.values.clientId = before.clientId ?? undefined
  const typed = $state<TypedConditions>(
    Object.fromEntries(CONDITIONS.map((name) => [name, before[name] ?? ''])),
  )
  const labels = $state({ name: before.name ?? '', objective: before.objective ?? '' })
  const [create, update] = [useCreatePaymentRule(), useUpdatePaymentRule()]
  const save = id ? update : create

  async function submit(): Promise<void> {
    const { processor, values } = target.input
    const input = { ...labels, ...conditionsOf(typed), processor, clientId: values[0]?.value }
    if (await (id ? update.run({ input: { id, ...input } }) : create.run({ input }))) onclose()
  }
</script>

<Dialog title={id ? labels.name : t.new} wide {onclose}>
  <div class="columns">
    <Form
      mutation={save}
      fields={[...CONDITIONS, 'name', 'clientId']}
      submitLabel={common.save}
      onsubmit={submit}
    >
      <TextField label={t.name} required problem={save.problemAt('name')} bind:value={labels.name} />
      <h3>{t.when}</h3>
      <div class="pairs">
        {#each CONDITIONS as name (name)}
          <TextField
            label={t.conditions[name]}
            hint={name === 'payerName' || name === 'message' ? t.patternHint : null}
            problem={save.problemAt(name)}
            bind:value={typed[name]}
          />
        {/each}
      </div>
      <h3>{t.then}</h3>
      <AssignmentFields draft={target} problems={save.problems} />
      <TextField label={t.objective} hint={t.objectiveHint} bind:value={labels.objective} />
    </Form>
    <div class="stack">
      {#if Object.values(conditionsOf(typed)).some(Boolean)}<Preview
          {id}
          conditions={conditionsOf(typed)}
        />{:else}<p class="quiet">{t.needsCondition}</p>{/if}
    </div>
  </div>
</Dialog>

<style>
  .pairs {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--gap-small) var(--gap);
  }
</style>
