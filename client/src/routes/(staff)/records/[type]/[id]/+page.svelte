<script lang="ts">
  import { param } from '$lib/url-state.ts'
  import OfKind from '../../OfKind.svelte'
  import type { PageProps } from './$types'
  import RecordPage from './RecordPage.svelte'

  const { params }: PageProps = $props()

  // `entityPath` puts an id that no path can hold in the query.
  const id = $derived(param('id') ?? params.id)
</script>

<OfKind slug={params.type}>
  {#snippet children(kind)}
    {#key id}<RecordPage {kind} {id} />{/key}
  {/snippet}
</OfKind>
