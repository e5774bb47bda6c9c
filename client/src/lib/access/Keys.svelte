<!-- @component The API keys of a person or of an organisation. -->
<script lang="ts">
  import { useRevokeApiKey, type KeyRowFragment } from '../api/generated.ts'
  import { formatDate, formatInstant } from '../format.ts'
  import ActionsHeading from '../ui/ActionsHeading.svelte'
  import Badge from '../ui/Badge.svelte'
  import Problems from '../ui/Problems.svelte'
  import Section from '../ui/Section.svelte'
  import Table from '../ui/Table.svelte'
  import type { Asked } from './credentials.ts'
  import GrantLine from './GrantLine.svelte'
  import NewKeyDialog from './NewKeyDialog.svelte'
  import { words } from './texts.ts'

  interface Props {
    keys: KeyRowFragment[]
    /** Who gets a new key. Without it, the person who is signed in. */
    organizationId?: string
    /** The person who is signed in, if they may make a key here. */
    creator?: Asked | null
    canRevoke?: boolean
  }

  const { keys, organizationId, creator, canRevoke = false }: Props = $props()

  const TONES = { active: 'good', expired: 'warn', revoked: 'bad' } as const
  const t = words.keys
  const revoke = useRevokeApiKey()
  let creating = $state(false)

  function stateOf({ revokedAt, expiresAt }: KeyRowFragment): keyof typeof TONES {
    if (revokedAt) return 'revoked'
    return expiresAt && Date.parse(expiresAt) <= Date.now() ? 'expired' : 'active'
  }

  /** A key expires at the midnight that ends its last day. */
  const lastDayOf = (expiresAt: string): string =>
    formatDate(new Date(Date.parse(expiresAt) - 1).toISOString())
</script>

<Section title={t.title}>
  {#snippet actions()}
    {#if creator}<button onclick={() => (creating = true)}>{t.new}…</button>{/if}
  {/snippet}
  <Problems problems={revoke.problems} />
  <Table label={t.title} rows={keys} key={({ id }) => id} empty={t.none}>
    {#snippet head()}
      <th>{t.name}</th>
      <th>{t.access}</th>
      <th>{t.state}</th>
      <th>{t.lastDay}</th>
      <th>{t.lastUse}</th>
      <ActionsHeading />
    {/snippet}
    {#snippet row(key)}
      {@const state = stateOf(key)}
      <td>{key.name}</td>
      <td>
        {#if key.readOnly}{t.readOnly}{:else if !key.grants}{t.asOwner}{/if}
        {#each key.grants ?? [] as grant (grant.path)}<GrantLine {grant} />{/each}
      </td>
      <td><Badge tone={TONES[state]} text={t.states[state]} /></td>
      <td class="figure">{key.expiresAt ? lastDayOf(key.expiresAt) : '–'}</td>
      <td class="figure">{key.lastUsedAt ? formatInstant(key.lastUsedAt) : t.never}</td>
      <td class="amount">
        {#if canRevoke && state === 'active'}
          <button
            class="danger"
            onclick={() => confirm(t.confirmRevoke(key.name)) && revoke.run({ id: key.id })}
          >
            {t.revoke}
          </button>
        {/if}
      </td>
    {/snippet}
  </Table>
</Section>

{#if creating && creator}<NewKeyDialog
    account={creator}
    {organizationId}
    onclose={() => (creating = false)}
  />{/if}
