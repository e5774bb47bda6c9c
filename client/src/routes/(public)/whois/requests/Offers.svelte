<!-- @component Links from an object's page to the forms, with the object filled in. -->
<script lang="ts">
  import type { ObjectType, StateFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import FormLinks from './FormLinks.svelte'
  import { formPath, offersFor } from './forms.ts'
  import { t } from './texts.ts'

  const { type, handle, states }: { type: ObjectType; handle: string; states: StateFragment[] } = $props()

  const codes = $derived(states.map(({ code }) => code))
  const links = $derived(
    offersFor(type, codes).map((offer) => ({ ...offer, href: formPath(offer, type, handle) })),
  )
</script>

{#if links.length > 0}<Card title={t('yours')}><FormLinks {links} /></Card>{/if}
