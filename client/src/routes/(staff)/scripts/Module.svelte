<script lang="ts">
  import type { ScriptModuleFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import Markdown from '$lib/ui/Markdown.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { runPath, scriptPath } from './paths.ts'
  import StatusBadge from './StatusBadge.svelte'
  import { t } from './texts.ts'

  const { module }: { module: ScriptModuleFragment } = $props()
</script>

<section class="stack">
  <h2>{module.name} <code class="quiet">{module.file}</code></h2>
  {#if module.error}
    <Notice tone="bad">
      <strong>{t.broken}</strong>
      <pre>{module.error}</pre>
    </Notice>
  {:else}
    <Table label={module.name} rows={module.scripts} key={({ id }) => id} empty={t.none}>
      {#snippet head()}
        <th style:width="24%">{t.script}</th>
        <th>{t.description}</th>
        <th style:width="32%">{t.lastRun}</th>
      {/snippet}
      {#snippet row({ id, name, description, runs })}
        {@const [last] = runs.nodes}
        <td><a href={scriptPath(id)}>{name}</a></td>
        <td><Markdown source={description ?? ''} /></td>
        <td>
          {#if last}
            <StatusBadge status={last.status} />
            <a class="figure" href={runPath(id, last.id)}>{formatInstant(last.createdAt)}</a>
            <span class="quiet">{last.userName}{last.commit ? '' : ` · ${t.dryRun}`}</span>
          {:else}
            <span class="quiet">{t.never}</span>
          {/if}
        </td>
      {/snippet}
    </Table>
  {/if}
</section>

<style>
  section {
    gap: var(--gap-small);
    margin-bottom: var(--gap-small);
  }
  code {
    margin-left: var(--gap-small);
  }
</style>
