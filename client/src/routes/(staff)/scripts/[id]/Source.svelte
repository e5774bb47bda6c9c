<script lang="ts">
  import { useScriptSource } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Code from '../Code.svelte'
  import { t } from '../texts.ts'

  const { id }: { id: string } = $props()

  const query = useScriptSource(() => ({ id }))
</script>

<Loaded {query}>
  {#snippet children({ script: { source } })}
    {#if source}<Code text={source} />{:else}<Notice tone="accent">{t.noSource}</Notice>{/if}
  {/snippet}
</Loaded>
