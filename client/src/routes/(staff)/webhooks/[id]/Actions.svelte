<script lang="ts">
  import { goto } from '$app/navigation'
  import {
    useDeleteWebhook,
    usePingWebhook,
    useUpdateWebhook,
    type WebhookFieldsFragment,
  } from '$lib/api/generated.ts'
  import { useSignedIn } from '$lib/session.ts'
  import { common } from '$lib/texts.ts'
  import Problems from '$lib/ui/Problems.svelte'
  import { t } from '../texts.ts'
  import EditDialog from './EditDialog.svelte'
  import RotateDialog from './RotateDialog.svelte'

  const { webhook }: { webhook: WebhookFieldsFragment } = $props()

  const { id, name, paused } = $derived(webhook)
  const session = useSignedIn()
  const update = useUpdateWebhook()
  const ping = usePingWebhook()
  const remove = useDeleteWebhook()
  let dialog = $state<'edit' | 'rotate'>()

  async function confirmDelete(): Promise<void> {
    if (confirm(t.confirmDelete(name)) && (await remove.run({ id }))) await goto('/webhooks')
  }
</script>

<Problems problems={[...update.problems, ...ping.problems, ...remove.problems]} />
{#if session().canDeleteWebhooks}<button class="danger" onclick={confirmDelete}>{common.delete}</button>{/if}
{#if session().canEditWebhooks}
  <button onclick={() => (dialog = 'rotate')}>{t.rotate}…</button>
  <button onclick={() => update.run({ input: { id, paused: !paused } })}>
    {paused ? t.resume : t.pause}
  </button>
  <button onclick={() => (dialog = 'edit')}>{common.edit}</button>
{/if}
{#if session().canRunWebhooks}<button class="primary" onclick={() => ping.run({ id })}>{t.ping}</button>{/if}

{#if dialog === 'edit'}<EditDialog {webhook} onclose={() => (dialog = undefined)} />{/if}
{#if dialog === 'rotate'}<RotateDialog {id} onclose={() => (dialog = undefined)} />{/if}
