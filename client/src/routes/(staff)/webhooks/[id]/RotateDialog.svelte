<script lang="ts">
  import { useRotateWebhookSecret } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import NewSecret from '../NewSecret.svelte'
  import { t } from '../texts.ts'

  const { id, onclose }: { id: string; onclose: () => void } = $props()

  const mutation = useRotateWebhookSecret()
  let secret = $state<string | null>()
</script>

<Dialog title={t.rotate} {onclose}>
  {#if secret}
    <NewSecret {secret} />
  {:else}
    <p>{t.aboutRotating}</p>
    <Form
      {mutation}
      submitLabel={t.rotate}
      onsubmit={async () => (secret = (await mutation.run({ id }))?.secret)}
    />
  {/if}
</Dialog>
