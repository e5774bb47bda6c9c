<script lang="ts">
  import { goto } from '$app/navigation'
  import { useCreateWebhook } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import NewSecret from './NewSecret.svelte'
  import { t } from './texts.ts'
  import WebhookForm from './WebhookForm.svelte'

  const { onclose }: { onclose: () => void } = $props()

  const create = useCreateWebhook()
  let created = $state.raw<Awaited<ReturnType<typeof create.run>>>()

  function leave(): void {
    if (created?.webhook) void goto(`/webhooks/${created.webhook.id}`)
    else onclose()
  }
</script>

<Dialog title={t.new} pinned onclose={leave}>
  {#if created?.secret}
    <NewSecret secret={created.secret} />
  {:else}
    <WebhookForm
      initial={{ name: '', url: '', events: [], entityTypes: [] }}
      mutation={create}
      submitLabel={common.create}
      onsubmit={async (input) => (created = await create.run({ input }))}
    />
  {/if}
</Dialog>
