<script lang="ts">
  import { useMeetingPlaces, type EntityType } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import Card from '$lib/ui/Card.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import { t } from './texts.ts'

  const { asn, otherAsn }: { asn: number; otherAsn: number } = $props()

  const query = useMeetingPlaces(() => ({ asn, otherAsn }))
</script>

{#snippet list(title: string, type: EntityType, places: { id: string; name: string }[])}
  <Card {title}>
    {#each places as { id, name } (id)}
      <p><a href={entityPath({ type, id })}>{name}</a></p>
    {:else}
      <p class="quiet">{t.none}</p>
    {/each}
  </Card>
{/snippet}

<Loaded {query}>
  {#snippet children({ meetingPlaces })}
    <div class="columns">
      {@render list(t.exchanges, 'EXCHANGE', meetingPlaces.exchanges)}
      {@render list(t.facilities, 'FACILITY', meetingPlaces.facilities)}
    </div>
  {/snippet}
</Loaded>
