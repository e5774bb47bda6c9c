<!-- @component Fetches what a list can hold. What it holds already is `known`, and is offered in any case. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { useEntityChoices } from '../../api/generated.ts'
  import { apiLanguage } from '../../language.ts'
  import { describeReason } from '../../reasons.ts'
  import { common } from '../../texts.ts'
  import Notice from '../../ui/Notice.svelte'
  import type { Choice } from '../fields.ts'

  const { loader, known, children }: { loader: string; known: Choice[]; children: Snippet<[Choice[]]> } =
    $props()

  const name = $derived(loader)
  const query = useEntityChoices(() => ({ loader: name, language: apiLanguage }))
  const loaded = $derived(query.data?.choices ?? [])
  const missing = $derived(known.filter(({ value }) => !loaded.some((choice) => choice.value === value)))
</script>

{@render children([...missing, ...loaded])}
{#if query.problem}
  <Notice tone="bad">
    {describeReason(query.problem)}
    <button type="button" class="plain" onclick={() => query.refresh()}>{common.retry}</button>
  </Notice>
{/if}
