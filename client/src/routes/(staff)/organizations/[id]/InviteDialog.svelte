<script lang="ts">
  import { explained } from '$lib/access/refusals.ts'
  import { words } from '$lib/access/texts.ts'
  import { useInviteMember } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { LANGUAGES, t } from '../texts.ts'

  const { organizationId, onclose }: { organizationId: string; onclose: () => void } = $props()

  const invite = explained(useInviteMember())
  const typed = $state({ email: '', language: apiLanguage, asAdmin: false })

  async function submit(): Promise<void> {
    if (await invite.run({ input: { organizationId, ...typed } })) onclose()
  }
</script>

<Dialog title={t.inviting} {onclose}>
  <Form mutation={invite} fields={['email']} submitLabel={t.send} onsubmit={submit}>
    <TextField
      label={words.email}
      hint={t.inviteHint}
      type="email"
      required
      problem={invite.problemAt('email')}
      bind:value={typed.email}
    />
    <SelectField label={t.mailLanguage} options={LANGUAGES} bind:value={typed.language} />
    <label class="check"><input type="checkbox" bind:checked={typed.asAdmin} />{t.asAdmin}</label>
  </Form>
</Dialog>
