<!-- @component The request's object, with the people whose signature could count for it. -->
<script lang="ts">
  import type { RequestObjectFragment, SignerFragment } from '$lib/api/generated.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import { formatAddress } from '$lib/format.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import { recordPath } from '../../../(public)/whois/records.ts'
  import { t } from '../texts.ts'

  const { handle, object }: { handle: string; object: RequestObjectFragment | null } = $props()

  type Found = Exclude<RequestObjectFragment, { __typename: 'Registrar' }>

  function signersOf(found: Found): [role: string, SignerFragment | null][] {
    if (found.__typename === 'Contact') return [[t.objectTypes.CONTACT, found]]
    if (found.__typename !== 'Domain') return found.techContacts.map((contact) => [t.tech, contact])
    return [
      [t.holder, found.registrant],
      ...found.admins.map((admin): [string, SignerFragment] => [t.admin, admin]),
    ]
  }

  const describe = ({ organization, name, address, email }: SignerFragment): string =>
    [organization, name, address && formatAddress(address).replaceAll('\n', ', '), email]
      .filter(Boolean)
      .join('\n')
</script>

<Card title={t.objectNow}>
  {#if object && object.__typename !== 'Registrar'}
    {@const { registrar, states } = object}
    <Facts
      facts={[
        [t.state, states.map(({ label }) => label).join('\n') || t.noStates],
        registrar
          ? [t.registrar, registrar.name, entityPath({ type: 'REGISTRAR', id: registrar.handle })]
          : [t.registrar, t.unknown],
      ]}
    />
    {#each signersOf(object) as [role, contact], index (index)}
      <div>
        <h3>
          {role}
          {#if contact}<a href={recordPath('Contact', contact.handle)}>{contact.handle}</a>{/if}
        </h3>
        <p class="lines">{contact ? describe(contact) : t.unknown}</p>
      </div>
    {/each}
    <p><a href={recordPath(object.__typename, handle)}>{t.whois}</a></p>
  {:else}
    <p class="quiet">{t.deleted}</p>
  {/if}
</Card>

<style>
  .lines {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
