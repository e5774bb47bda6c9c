<script lang="ts">
  import CodeField from '$lib/access/CodeField.svelte'
  import { WRONG_PASSWORD, type Credentials } from '$lib/access/credentials.ts'
  import CredentialsForm from '$lib/access/CredentialsForm.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import {
    useConfirmOneTimeCodes,
    useStartOneTimeCodes,
    type OwnAccountFragment,
  } from '$lib/api/generated.ts'
  import Copyable from '$lib/ui/Copyable.svelte'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import QrCode from './QrCode.svelte'
  import RecoveryCodes from './RecoveryCodes.svelte'
  import { t } from './texts.ts'

  const { account, onclose }: { account: OwnAccountFragment; onclose: () => void } = $props()

  const start = explained(useStartOneTimeCodes(), WRONG_PASSWORD)
  const finish = explained(useConfirmOneTimeCodes())
  let started = $state.raw<{ secret: string | null; uri: string | null } | null>()
  let code = $state('')
  let codes = $state.raw<string[] | null>()

  async function makeSecret(input: Credentials): Promise<void> {
    started = await start.run({ input })
  }

  async function confirmCode(): Promise<void> {
    codes = (await finish.run({ input: { code } }))?.recoveryCodes
  }
</script>

<Dialog title={t.turningOn} {onclose}>
  {#if codes}
    <RecoveryCodes {codes} />
  {:else if started?.secret && started.uri}
    <p>{t.scan}</p>
    <QrCode label={t.qrCode} text={started.uri} />
    <Copyable label={t.secret} text={started.secret} focused />
    <Form mutation={finish} fields={['code']} submitLabel={t.turnOn} onsubmit={confirmCode}>
      <CodeField takesFocus hint={t.firstCodeHint} problem={finish.problemAt('code')} bind:value={code} />
    </Form>
  {:else}
    <CredentialsForm {account} mutation={start} submitLabel={t.next} onsubmit={makeSecret} />
  {/if}
</Dialog>
