<!-- @component Finds the type that an address names. Its content starts afresh for each. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { RecordKindFragment } from '$lib/api/generated.ts'
  import { slugOf } from '$lib/entity/paths.ts'
  import { common } from '$lib/texts.ts'
  import Page from '$lib/ui/Page.svelte'
  import { useKinds } from './kinds.ts'
  import { t } from './texts.ts'

  const { slug, children }: { slug: string; children: Snippet<[RecordKindFragment]> } = $props()

  const kinds = useKinds()
</script>

{#each kinds().filter(({ type }) => slugOf(type) === slug) as kind (kind.type)}
  {@render children(kind)}
{:else}
  <Page title={common.notFound}><a href="/records">{t.title}</a></Page>
{/each}
