<!-- @component The other pages that some types of record have. -->
<script lang="ts">
  import { useRecordGrant, type EntityType, type RecordDetailsFragment } from '$lib/api/generated.ts'
  import { slugOf } from '$lib/entity/paths.ts'
  import { useSignedIn } from '$lib/session.ts'
  import { t } from '../../texts.ts'

  const { entity }: { entity: RecordDetailsFragment } = $props()

  type Link = [label: string, beforeId: string, isOpen: boolean]

  const session = useSignedIn()
  const ownBilling = useRecordGrant(() => ({ path: `${entity.ownedPath}.billing` }), {
    when: () => entity.type === 'REGISTRAR' && entity.ownedPath !== null,
  })

  const links = $derived.by(() => {
    const whois: Link = [t.whois, `/whois/${slugOf(entity.type)}/`, true]
    const isSignedIn = session().me !== null
    const ixf: Link = [t.ixf, `/ixf/${slugOf(entity.type)}/`, isSignedIn]
    const seesBilling = session().canReadCredits || Boolean(entity.ownedPath && ownBilling.data?.can)
    const byType: Partial<Record<EntityType, Link[]>> = {
      ORGANIZATION: [
        [t.members, '/organizations/', isSignedIn],
        [t.merge, '/merges?source=', session().canMerge],
      ],
      NETWORK: [[t.meeting, '/records/meeting?network=', true], ixf],
      EXCHANGE: [ixf],
      USER: [[t.grants, '/users/', true]],
      REGISTRAR: [[t.billing, '/registrars/', seesBilling], whois],
      DOMAIN: [whois],
      CONTACT: [whois],
      NSSET: [whois],
      KEYSET: [whois],
    }
    return byType[entity.type] ?? []
  })
</script>

{#each links as [label, beforeId, isOpen] (beforeId)}
  {#if isOpen}<a href="{beforeId}{encodeURIComponent(entity.id)}">{label}</a>{/if}
{/each}
