<script lang="ts">
  import { useUserAccess } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { common } from '$lib/texts.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import type { PageProps } from './$types'
  import OwnGrants from './OwnGrants.svelte'
  import Summary from './Summary.svelte'
  import { t } from './texts.ts'
  import UserKeys from './UserKeys.svelte'
  import Why from './Why.svelte'

  const { params }: PageProps = $props()

  const query = useUserAccess(() => ({ id: params.id }))
</script>

{#if query.problem?.code === 'FORBIDDEN'}
  <Page title={t.forbidden}><a href="/account">{t.toAccount}</a></Page>
{:else}
  <Loaded {query}>
    {#snippet children({ user, canEdit, canReadKeys, canRevokeKeys })}
      {#if user}
        {#key user.id}
          <Page title={user.name}>
            {#snippet badge()}{#if user.disabled}<Badge tone="bad" text={t.disabled} />{/if}{/snippet}
            {#snippet actions()}<a href={entityPath({ type: 'USER', id: user.id })}>
                {t.record}
              </a>{/snippet}
            <div class="columns">
              <Summary {user} {canEdit} />
              <OwnGrants {user} {canEdit} />
            </div>
            <Why {user} />
            {#if canReadKeys}<UserKeys id={user.id} canRevoke={canRevokeKeys} />{/if}
          </Page>
        {/key}
      {:else}
        <Page title={t.missing}><a href="/">{common.home}</a></Page>
      {/if}
    {/snippet}
  </Loaded>
{/if}
