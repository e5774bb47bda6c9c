<script lang="ts">
  import LinkParam from '$lib/entity/LinkParam.svelte'
  import Card from '$lib/ui/Card.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { param, setParams } from '$lib/url-state.ts'
  import Preview from './Preview.svelte'
  import { t } from './texts.ts'

  const sourceId = $derived(param('source'))
  const targetId = $derived(param('target'))
  let outcome = $state<string>()

  function onmerged(source: string, target: string): void {
    outcome = t.merged(source, target)
    setParams({ source: null, target: null })
  }
</script>

<Card title={t.newMerge}>
  <div class="columns">
    <LinkParam name="source" label={t.source} hint={t.sourceHint} type="ORGANIZATION" />
    <LinkParam name="target" label={t.target} hint={t.targetHint} type="ORGANIZATION" />
  </div>
  {#if sourceId && targetId}
    <!-- One pair's preview must never stand above the button that merges another. -->
    {#key `${sourceId} ${targetId}`}<Preview {sourceId} {targetId} {onmerged} />{/key}
  {:else if outcome}
    <Notice tone="good">{outcome}</Notice>
  {/if}
</Card>
