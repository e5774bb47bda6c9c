<script lang="ts">
  import { WRONG_PASSWORD, type Credentials } from '$lib/access/credentials.ts'
  import CredentialsForm from '$lib/access/CredentialsForm.svelte'
  import NewPasswordField from '$lib/access/NewPasswordField.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { useChangePassword, type OwnAccountFragment } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import { t } from './texts.ts'

  interface Props {
    account: OwnAccountFragment
    onchanged: () => void
    onclose: () => void
  }

  const { account, onchanged, onclose }: Props = $props()

  const change = explained(useChangePassword(), WRONG_PASSWORD)
  let newPassword = $state('')

  async function submit(credentials: Credentials): Promise<void> {
    if (await change.run({ input: { ...credentials, newPassword } })) onchanged()
  }
</script>

<Dialog title={t.changePassword} {onclose}>
  <CredentialsForm
    {account}
    mutation={change}
    fields={['newPassword']}
    submitLabel={t.changePassword}
    onsubmit={submit}
  >
    <NewPasswordField problem={change.problemAt('newPassword')} bind:value={newPassword} />
  </CredentialsForm>
</Dialog>
