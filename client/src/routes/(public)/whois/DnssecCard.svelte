<script lang="ts">
  import type { Snippet } from 'svelte'
  import Card from '$lib/ui/Card.svelte'
  import { useBrand } from '../branding.ts'
  import { t } from '../texts.ts'

  const { children }: { children: Snippet } = $props()
  const { dnssecHelpUrl } = $derived.by(useBrand())
</script>

<Card title={t('dnssec')}>
  {@render children()}
  {#if dnssecHelpUrl}<p><a href={dnssecHelpUrl}>{t('dnssecHelp')}</a></p>{/if}
</Card>
