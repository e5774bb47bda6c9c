<script lang="ts">
  import { goto } from '$app/navigation'
  import { useWhois } from '$lib/api/generated.ts'
  import Answered from '../Answered.svelte'
  import PublicPage from '../PublicPage.svelte'
  import { t } from '../texts.ts'
  import Matches from './Matches.svelte'
  import Miss from './Miss.svelte'
  import { recordPath } from './records.ts'

  const { query }: { query: string } = $props()

  const lookup = useWhois(() => ({ query }))

  $effect(() => {
    const [match, another] = lookup.data?.whois.matches ?? []
    if (match && !another) void goto(recordPath(match.__typename, match.handle), { replaceState: true })
  })
</script>

<Answered query={lookup}>
  {#snippet children({ whois: { matches, error } })}
    {#if error}
      <Miss {query} miss={error} />
    {:else if matches.length > 1}
      <PublicPage title={t('matches', { query })}><Matches {matches} /></PublicPage>
    {/if}
  {/snippet}
</Answered>
