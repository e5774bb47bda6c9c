<script lang="ts">
  import { useScriptModules } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Module from './Module.svelte'
  import NoScripts from './NoScripts.svelte'
  import { t } from './texts.ts'

  const query = useScriptModules(() => ({}), { pollMs: 5000 })
</script>

<Page title={t.title}>
  <Loaded {query}>
    {#snippet children({ scriptModules, scriptsFolder })}
      {#each scriptModules as module (module.file)}
        <Module {module} />
      {:else}
        <NoScripts folder={scriptsFolder} />
      {/each}
    {/snippet}
  </Loaded>
</Page>
