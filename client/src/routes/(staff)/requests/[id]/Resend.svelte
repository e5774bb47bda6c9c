<script lang="ts">
  import { useResendPublicRequestAnswer } from '$lib/api/generated.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { t } from '../texts.ts'

  const { id }: { id: string } = $props()

  const resend = useResendPublicRequestAnswer()
  let isSent = $state(false)

  async function send(): Promise<void> {
    if (!resend.pending) isSent = Boolean(await resend.run({ id }))
  }
</script>

<div><button aria-disabled={resend.pending} onclick={send}>{t.resend}</button></div>
<Problems problems={resend.problems} />
{#if isSent}<Notice tone="good">{t.resent}</Notice>{/if}
