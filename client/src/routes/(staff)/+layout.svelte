<script lang="ts">
  import { page } from '$app/state'
  import { useSession } from '$lib/api/generated.ts'
  import { sessionLosses } from '$lib/api/hooks.svelte.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import type { LayoutProps } from './$types'
  import { isUnder } from './sections.ts'
  import Shell from './Shell.svelte'
  import SignIn from './SignIn.svelte'

  const { children: content }: LayoutProps = $props()

  const session = useSession(() => {
    sessionLosses()
    return {}
  })
  // The server hides from guests what they may not see of a record.
  const isOpenToGuests = $derived(isUnder(page.url.pathname, '/records'))
</script>

<Loaded query={session}>
  {#snippet children(data)}
    {#if data.me || isOpenToGuests}
      <Shell session={data}>{@render content()}</Shell>
    {:else}
      <SignIn />
    {/if}
  {/snippet}
</Loaded>
