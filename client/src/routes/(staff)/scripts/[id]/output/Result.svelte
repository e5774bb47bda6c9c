<!-- @component What the script returned, if anything. -->
<script lang="ts">
  import { useScriptOutput } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import ScrollBox from './ScrollBox.svelte'
  import { t } from './texts.ts'

  const { id, fileName }: { id: string; fileName: string } = $props()

  const MOST_SHOWN = 50_000
  const query = useScriptOutput(() => ({ id }))

  function download(text: string, ending: string): void {
    const href = URL.createObjectURL(new Blob([text]))
    Object.assign(document.createElement('a'), { href, download: `${fileName}.${ending}` }).click()
    URL.revokeObjectURL(href)
  }
</script>

<Loaded {query}>
  {#snippet children({ scriptRun })}
    {@const output = scriptRun?.output ?? ''}
    {@const isText = typeof output === 'string'}
    {@const text = isText ? output : JSON.stringify(output, null, 2)}
    {#if text}
      <section class="stack">
        <div class="row">
          <h2>{t.result}</h2>
          <button onclick={() => download(text, isText ? 'txt' : 'json')}>{t.download}</button>
          {#if text.length > MOST_SHOWN}<span class="quiet">{t.shortened}</span>{/if}
        </div>
        <ScrollBox label={t.result} height="16rem"><pre>{text.slice(0, MOST_SHOWN)}</pre></ScrollBox>
      </section>
    {/if}
  {/snippet}
</Loaded>

<style>
  pre {
    padding: 0.5rem var(--gap);
  }
</style>
