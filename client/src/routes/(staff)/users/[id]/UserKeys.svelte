<script lang="ts">
  import Keys from '$lib/access/Keys.svelte'
  import { useUserKeys } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'

  const { id, canRevoke }: { id: string; canRevoke: boolean } = $props()

  const query = useUserKeys(() => ({ id }))
</script>

<Loaded {query}>
  {#snippet children({ user })}<Keys keys={user?.keys ?? []} {canRevoke} />{/snippet}
</Loaded>
