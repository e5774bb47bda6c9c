<script lang="ts">
  import { useWithdrawJoinRequest } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { t } from './texts.ts'

  const { request }: { request: { createdAt: string; organization: { id: string; name: string } } } = $props()

  const withdraw = useWithdrawJoinRequest()
</script>

<Notice tone="accent">
  {t.asked(request.organization.name, formatInstant(request.createdAt))}
  <button class="link" onclick={() => withdraw.run({ input: { organizationId: request.organization.id } })}>
    {t.withdraw}
  </button>
</Notice>
<Problems problems={withdraw.problems} />
