<script lang="ts">
  import { useEndSession, type OwnAccountFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import ActionsHeading from '$lib/ui/ActionsHeading.svelte'
  import Badge from '$lib/ui/Badge.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Section from '$lib/ui/Section.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'
  import { describeUserAgent } from './user-agent.ts'

  const { sessions }: { sessions: OwnAccountFragment['sessions'] } = $props()

  const end = useEndSession()
</script>

<Section title={t.sessions}>
  <Problems problems={end.problems} />
  <Table label={t.sessions} rows={sessions} key={({ id }) => id} empty={t.noSessions}>
    {#snippet head()}
      <th>{t.browser}</th>
      <th>{t.address}</th>
      <th>{t.signedIn}</th>
      <ActionsHeading />
    {/snippet}
    {#snippet row({ id, browser, address, createdAt, isCurrent })}
      <td class="clipped" title={browser}>{browser ? describeUserAgent(browser) : t.unknown}</td>
      <td class="figure">{address ?? '–'}</td>
      <td class="figure">{formatInstant(createdAt)}</td>
      <td class="amount">
        {#if isCurrent}
          <Badge tone="good" text={t.thisOne} />
        {:else}
          <button onclick={() => end.run({ input: { id } })}>{t.end}</button>
        {/if}
      </td>
    {/snippet}
  </Table>
</Section>
