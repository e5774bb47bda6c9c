<script lang="ts">
  import type { Snippet } from 'svelte'
  import { useBrand } from './branding.ts'
  import { t } from './texts.ts'

  interface Props {
    title: string
    /** What the title names, such as a domain. */
    kind?: string
    children: Snippet
  }

  const { title, kind, children }: Props = $props()
  const brand = useBrand()
</script>

<svelte:head><title>{t('title', { page: title, registry: brand().name })}</title></svelte:head>

<hgroup>
  {#if kind}<p class="quiet">{kind}</p>{/if}
  <h1>{title}</h1>
</hgroup>
{@render children()}

<style>
  h1 {
    font-size: clamp(1.5rem, 5vw, 1.9rem);
    line-height: 1.25;
  }
</style>
