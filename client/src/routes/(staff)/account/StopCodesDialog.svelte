<script lang="ts">
  import { WRONG_PASSWORD, type Credentials } from '$lib/access/credentials.ts'
  import CredentialsForm from '$lib/access/CredentialsForm.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { useStopOneTimeCodes, type OwnAccountFragment } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import { t } from './texts.ts'

  const { account, onclose }: { account: OwnAccountFragment; onclose: () => void } = $props()

  const stop = explained(useStopOneTimeCodes(), WRONG_PASSWORD)

  async function submit(input: Credentials): Promise<void> {
    if (await stop.run({ input })) onclose()
  }
</script>

<Dialog title={t.turningOff} {onclose}>
  <CredentialsForm {account} mutation={stop} submitLabel={t.turnOff} onsubmit={submit} />
</Dialog>
