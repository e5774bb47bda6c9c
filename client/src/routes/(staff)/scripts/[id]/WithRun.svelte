<!-- @component Fetches a run whose number came from the address, and so may be of any script. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { useScriptRun, type ScriptFragment, type ScriptRunFragment } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from '../texts.ts'

  interface Props {
    id: string
    script: ScriptFragment
    children: Snippet<[ScriptRunFragment]>
  }

  const { id, script, children: content }: Props = $props()

  const query = useScriptRun(() => ({ id }))
</script>

<Loaded {query}>
  {#snippet children({ scriptRun })}
    {#if scriptRun?.scriptId === script.id}
      {@render content(scriptRun)}
    {:else}
      <Notice tone="warn">{t.noSuchRun}</Notice>
    {/if}
  {/snippet}
</Loaded>
