<script lang="ts">
  import { useScript } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Markdown from '$lib/ui/Markdown.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Tabs from '$lib/ui/Tabs.svelte'
  import { param } from '$lib/url-state.ts'
  import { scriptPath, TABS } from '../paths.ts'
  import { t } from '../texts.ts'
  import { Draft } from './form/draft.svelte.ts'
  import RunForm from './form/RunForm.svelte'
  import History from './History.svelte'
  import RunView from './output/RunView.svelte'
  import Source from './Source.svelte'
  import WithRun from './WithRun.svelte'

  const { id }: { id: string } = $props()

  const query = useScript(() => ({ id }))
  const tab = $derived(TABS.find((each) => each === param('tab')) ?? 'run')
  const draft = new Draft()
</script>

<Page title={query.data?.script.name ?? id}>
  {#snippet badge()}
    <Tabs
      label={t.script}
      current={scriptPath(id, tab)}
      tabs={TABS.map((each) => [scriptPath(id, each), t.tabs[each]])}
    />
  {/snippet}
  {#snippet actions()}<code class="quiet">{id}</code>{/snippet}
  <Loaded {query}>
    {#snippet children({ script })}
      {#if tab === 'run'}
        {@const from = param('from')}
        {#if script.description}<Markdown source={script.description} />{/if}
        {#if from}
          {#key from}
            <WithRun id={from} {script}>
              {#snippet children(earlier)}<RunForm {script} {draft} {earlier} />{/snippet}
            </WithRun>
          {/key}
        {:else}
          <RunForm {script} {draft} />
        {/if}
      {:else if tab === 'output'}
        {@const shown = param('run') ?? script.runs.nodes[0]?.id}
        {#if shown}
          {#key shown}
            <WithRun id={shown} {script}>
              {#snippet children(run)}<RunView {script} {run} {draft} />{/snippet}
            </WithRun>
          {/key}
        {:else}
          <p class="quiet">{t.noRuns}</p>
        {/if}
      {:else if tab === 'history'}
        <History {script} />
      {:else}
        <Source {id} />
      {/if}
    {/snippet}
  </Loaded>
</Page>
