<script lang="ts">
  import Keys from '$lib/access/Keys.svelte'
  import { useOrganizationKeys, type OrganizationAccessQuery } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'

  const { id, access }: { id: string; access: OrganizationAccessQuery } = $props()

  const query = useOrganizationKeys(() => ({ id }))
</script>

<Loaded {query}>
  {#snippet children({ organization })}
    <Keys
      keys={organization?.keys ?? []}
      organizationId={id}
      creator={access.canCreateKeys ? access.account : null}
      canRevoke={access.canRevokeKeys}
    />
  {/snippet}
</Loaded>
