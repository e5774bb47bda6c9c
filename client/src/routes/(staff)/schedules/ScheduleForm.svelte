<script lang="ts">
  import { untrack } from 'svelte'
  import type { Problem } from '$lib/api/client.ts'
  import type { ScheduleFieldsFragment } from '$lib/api/generated.ts'
  import Field from '$lib/ui/Field.svelte'
  import Form from '$lib/ui/Form.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from './texts.ts'

  type Values = Pick<ScheduleFieldsFragment, 'name' | 'cron' | 'timeZone' | 'document' | 'variables'>

  interface Props {
    initial: Values
    mutation: { pending: boolean; problems: Problem[]; problemAt(field: string): Problem | undefined }
    submitLabel: string
    onsubmit: (values: Values) => unknown
  }

  const { initial, mutation, submitLabel, onsubmit }: Props = $props()

  const { name, cron, timeZone, document, variables } = untrack(() => initial)
  const draft = $state({ name, cron, timeZone, document, variables: JSON.stringify(variables, null, 2) })
  let notJson = $state.raw<Problem>()

  function submit(): void {
    try {
      const parsed: unknown = JSON.parse(draft.variables.trim() || '{}')
      notJson = undefined
      onsubmit({ ...draft, variables: parsed })
    } catch {
      notJson = { code: 'NOT_JSON', field: 'variables', message: t.notJson }
    }
  }
</script>

<Form {mutation} fields={Object.keys(draft)} {submitLabel} onsubmit={submit}>
  <TextField label={t.name} required problem={mutation.problemAt('name')} bind:value={draft.name} />
  <TextField
    label={t.cron}
    hint={t.cronHint}
    required
    problem={mutation.problemAt('cron')}
    bind:value={draft.cron}
  />
  <TextField
    label={t.timeZone}
    required
    problem={mutation.problemAt('timeZone')}
    bind:value={draft.timeZone}
  />
  <Field label={t.document} hint={t.documentHint} problem={mutation.problemAt('document')}>
    {#snippet children(control)}<textarea
        {...control}
        rows="8"
        required
        spellcheck="false"
        bind:value={draft.document}></textarea>{/snippet}
  </Field>
  <Field label={t.variables} problem={notJson ?? mutation.problemAt('variables')}>
    {#snippet children(control)}<textarea
        {...control}
        rows="3"
        spellcheck="false"
        bind:value={draft.variables}></textarea>{/snippet}
  </Field>
</Form>

<style>
  textarea {
    font-family: var(--mono);
  }
</style>
