<script lang="ts">
  import { goto } from '$app/navigation'
  import Entity from '$lib/entity/Entity.svelte'
  import { entityPath, listPath } from '$lib/entity/paths.ts'
  import Page from '$lib/ui/Page.svelte'
  import OfKind from '../../OfKind.svelte'
  import SignInHint from '../../SignInHint.svelte'
  import { t } from '../../texts.ts'
  import type { PageProps } from './$types'

  const { params }: PageProps = $props()
</script>

<OfKind slug={params.type}>
  {#snippet children({ type, label, blank })}
    <Page title={t.newOne(label)}>
      {#if blank}
        <Entity
          entity={{ type, fields: blank }}
          onsaved={(saved) => goto(entityPath(saved), { replaceState: true })}
          oncancel={() => goto(listPath(type))}
        />
      {:else}
        <p class="quiet">{t.mayNotCreate}</p>
        <SignInHint />
      {/if}
    </Page>
  {/snippet}
</OfKind>
