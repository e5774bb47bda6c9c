<script lang="ts">
  import { useBranding } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import type { LayoutProps } from './$types'
  import Shell from './Shell.svelte'

  const { children: content }: LayoutProps = $props()

  // With every table of texts loaded, a replaced key that none of them has is a mistake.
  import.meta.glob('./**/texts.ts', { eager: true })

  const query = useBranding(() => ({ language: apiLanguage }))
</script>

<Loaded {query}>
  {#snippet children({ branding })}
    <Shell {branding}>{@render content()}</Shell>
  {/snippet}
</Loaded>
