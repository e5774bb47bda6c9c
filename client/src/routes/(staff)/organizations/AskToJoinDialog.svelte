<script lang="ts">
  import { explained } from '$lib/access/refusals.ts'
  import { useAskToJoin } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Field from '$lib/ui/Field.svelte'
  import Form from '$lib/ui/Form.svelte'
  import { t } from './texts.ts'

  const { organization, onclose }: { organization: { id: string; name: string }; onclose: () => void } =
    $props()

  const ask = explained(useAskToJoin())
  let message = $state('')

  async function submit(): Promise<void> {
    if (await ask.run({ input: { organizationId: organization.id, message } })) onclose()
  }
</script>

<Dialog title={t.askToJoinOf(organization.name)} {onclose}>
  <p>{t.askAbout}</p>
  <Form mutation={ask} fields={['message']} submitLabel={t.askToJoin} onsubmit={submit}>
    <Field label={t.message} hint={t.messageHint} problem={ask.problemAt('message')}>
      {#snippet children(control)}
        <textarea {...control} rows="3" maxlength="1000" bind:value={message}></textarea>
      {/snippet}
    </Field>
  </Form>
</Dialog>
