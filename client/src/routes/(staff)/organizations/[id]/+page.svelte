<script lang="ts">
  import { useOrganizationAccess } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'
  import Members from './Members.svelte'
  import Newcomers from './Newcomers.svelte'
  import OrganizationKeys from './OrganizationKeys.svelte'
  import Outside from './Outside.svelte'

  const { params }: PageProps = $props()

  const query = useOrganizationAccess(() => ({
    id: params.id,
    members: `org.${params.id}.members`,
    keys: `org.${params.id}.keys`,
  }))
</script>

<Loaded {query}>
  {#snippet children(access)}
    {@const { organization } = access}
    {#if organization}
      {#key organization.id}
        <Page title={organization.name}>
          {#snippet actions()}
            <a href={entityPath({ type: 'ORGANIZATION', id: organization.id })}>{t.record}</a>
          {/snippet}
          {#if access.canReadMembers}
            <Members {organization} {access} />
          {:else}
            <Outside {organization} {access} />
          {/if}
          {#if access.canAdmit}<Newcomers id={organization.id} />{/if}
          {#if access.canReadKeys}<OrganizationKeys id={organization.id} {access} />{/if}
        </Page>
      {/key}
    {:else}
      <Page title={t.missing}><a href="/account">{t.toAccount}</a></Page>
    {/if}
  {/snippet}
</Loaded>
