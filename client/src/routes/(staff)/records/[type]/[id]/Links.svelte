<!-- @component The other pages that some types of record have. -->
<script lang="ts">
  import { useRecordGrant, type EntityType, type RecordDetailsFragment } from '$lib/api/generated.ts'
  import { slugOf } from '$lib/entity/paths.ts'
  import { useSignedIn } from '$lib/session.ts'
  import { t } from '../../texts.ts'

  const { entity }: { entity: RecordDetailsFragment } = $props()

  type Link = [label: string, base: string, isOpen: boolean]

  const session = useSignedIn()
  const ownBilling = useRecordGrant(() => ({ path: `${entity.ownedPath}.billing` }), {
    when: () => entity.type === 'REGISTRAR' && entity.ownedPath !== null,
  })

  const links = $derived.by(() => {
    const whois: Link = [t.whois, `/whois/${slugOf(entity.type)}`, true]
    const seesBilling = session().canReadCredits || Boolean(entity.ownedPath && ownBilling.data?.can)
    const byType: Partial<Record<EntityType, Link[]>> = {
      ORGANIZATION: [[t.members, '/organizations', session().me !== null]],
      USER: [[t.grants, '/users', true]],
      REGISTRAR: [[t.billing, '/registrars', seesBilling], whois],
      DOMAIN: [whois],
      CONTACT: [whois],
      NSSET: [whois],
      KEYSET: [whois],
    }
    return byType[entity.type] ?? []
  })
</script>

{#each links as [label, base, isOpen] (base)}
  {#if isOpen}<a href="{base}/{encodeURIComponent(entity.id)}">{label}</a>{/if}
{/each}
