<script lang="ts">
  import { language } from '$lib/language.ts'
  import '../styles/tokens.css'
  import '../styles/base.css'
  import '../styles/controls.css'
  import type { LayoutProps } from './$types'

  const { children }: LayoutProps = $props()

  document.documentElement.lang = language
</script>

{@render children()}
