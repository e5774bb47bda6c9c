<script lang="ts">
  import { WRONG_PASSWORD, type Credentials } from '$lib/access/credentials.ts'
  import CredentialsForm from '$lib/access/CredentialsForm.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { useRenewRecoveryCodes, type OwnAccountFragment } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import RecoveryCodes from './RecoveryCodes.svelte'
  import { t } from './texts.ts'

  const { account, onclose }: { account: OwnAccountFragment; onclose: () => void } = $props()

  const renew = explained(useRenewRecoveryCodes(), WRONG_PASSWORD)
  let codes = $state.raw<string[] | null>()

  async function submit(input: Credentials): Promise<void> {
    codes = (await renew.run({ input }))?.recoveryCodes
  }
</script>

<Dialog title={t.renew} {onclose}>
  {#if codes}
    <RecoveryCodes {codes} />
  {:else}
    <p>{t.renewAbout}</p>
    <CredentialsForm {account} mutation={renew} submitLabel={t.next} onsubmit={submit} />
  {/if}
</Dialog>
