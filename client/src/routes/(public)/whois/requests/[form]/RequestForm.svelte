<script lang="ts">
  import { goto } from '$app/navigation'
  import type { Problem } from '$lib/api/client.ts'
  import { useSubmitPublicRequest } from '$lib/api/generated.ts'
  import Form from '$lib/ui/Form.svelte'
  import Radios from '$lib/ui/Radios.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t as whois } from '../../../texts.ts'
  import { OBJECT_TYPES, SLUGS, type FormName } from '../forms.ts'
  import { t } from '../texts.ts'
  import { explain } from './refusals.ts'
  import { RequestDraft } from './request-draft.svelte.ts'

  const { form }: { form: FormName } = $props()

  const VERBATIM = { autocapitalize: 'none', spellcheck: false } as const
  const draft = $derived(new RequestDraft(form))
  const isDomain = $derived(draft.objectType === 'DOMAIN')
  const submission = useSubmitPublicRequest()
  const problems = $derived(submission.problems.map(explain))
  const problemAt = (name: string): Problem | undefined => problems.find(({ field }) => field === name)

  async function submit(): Promise<void> {
    const response = (await submission.run({ input: draft.input }))?.response
    if (response) await goto(`/whois/request/${response.token}`)
  }
</script>

<Form
  mutation={{ pending: submission.pending, problems }}
  fields={['handle', 'type', 'confirmationMethod', 'replyEmail']}
  submitLabel={t('submit')}
  onsubmit={submit}
>
  {#if form !== 'personal-data'}
    <SelectField
      label={t('objectType')}
      options={OBJECT_TYPES.map((type) => [type, whois(SLUGS[type])])}
      bind:value={draft.objectType}
    />
  {/if}
  <TextField
    label={t(isDomain ? 'domainName' : form === 'personal-data' ? 'contactHandle' : 'handle')}
    hint={isDomain ? null : t('handleHelp')}
    problem={problemAt('handle')}
    aria-required
    {...VERBATIM}
    bind:value={draft.handle}
  />
  {#if draft.locks}
    <Radios
      label={t('scope')}
      choices={draft.locks.map((value) => ({ value, label: t(value), help: t(`${value}.help`) }))}
      problem={problemAt('type')}
      bind:value={draft.type}
    />
  {/if}
  <Radios
    label={t('confirmation')}
    choices={draft.methods.map((value) => ({ value, label: t(value), help: t(`${value}.help`) }))}
    problem={problemAt('confirmationMethod')}
    bind:value={draft.confirmationMethod}
  />
  {#if draft.takesReplyEmail}
    {@const key = draft.locks ? 'optionalReplyEmail' : 'replyEmail'}
    <!-- Not of type email, which refuses international addresses, and in the browser's language. -->
    <TextField
      label={t(key)}
      hint={t(`${key}Help`)}
      problem={problemAt('replyEmail')}
      inputmode="email"
      autocomplete="email"
      aria-required={!draft.locks}
      {...VERBATIM}
      bind:value={draft.replyEmail}
    />
  {/if}
</Form>
