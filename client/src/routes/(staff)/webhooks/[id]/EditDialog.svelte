<script lang="ts">
  import { useUpdateWebhook, type WebhookFieldsFragment } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import WebhookForm from '../WebhookForm.svelte'

  const { webhook, onclose }: { webhook: WebhookFieldsFragment; onclose: () => void } = $props()

  const update = useUpdateWebhook()
</script>

<Dialog title={webhook.name} pinned {onclose}>
  <WebhookForm
    initial={webhook}
    mutation={update}
    submitLabel={common.save}
    onsubmit={async (values) => (await update.run({ input: { id: webhook.id, ...values } })) && onclose()}
  />
</Dialog>
