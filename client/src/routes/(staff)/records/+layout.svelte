<script lang="ts">
  import { useRecordKinds } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import type { LayoutProps } from './$types'
  import { provideKinds } from './kinds.ts'

  const { children }: LayoutProps = $props()

  const query = useRecordKinds(() => ({ language: apiLanguage }))
  provideKinds(() => query.data?.entityKinds ?? [])
</script>

<Loaded {query}>{@render children()}</Loaded>
