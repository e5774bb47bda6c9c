<script lang="ts">
  import { useSession } from '$lib/api/generated.ts'
  import { sessionLosses } from '$lib/api/hooks.svelte.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import type { LayoutProps } from './$types'
  import Shell from './Shell.svelte'
  import SignIn from './SignIn.svelte'

  const { children: content }: LayoutProps = $props()

  const session = useSession(() => {
    sessionLosses()
    return {}
  })
</script>

<Loaded query={session}>
  {#snippet children(data)}
    {#if data.me}
      <Shell session={data}>{@render content()}</Shell>
    {:else}
      <SignIn />
    {/if}
  {/snippet}
</Loaded>
