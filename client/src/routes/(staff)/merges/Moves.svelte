<script lang="ts">
  import type { MergeMoveFragment } from '$lib/api/generated.ts'
  import { formatCount } from '$lib/format.ts'
  import Facts from '$lib/ui/Facts.svelte'
  import { t } from './texts.ts'

  const { moves }: { moves: MergeMoveFragment[] } = $props()

  const words: Partial<Record<string, string>> = t.kinds

  function factOf(kind: string): [string, string] {
    const labels = moves
      .filter((move) => move.kind === kind)
      .map(({ label, isDropped }) => (isDropped ? `${label} (${t.dropped})` : label))
    return [`${words[kind] ?? kind} (${formatCount(labels.length)})`, labels.join(' · ')]
  }
</script>

{#if moves.length > 0}
  <Facts facts={[...new Set(moves.map(({ kind }) => kind))].map(factOf)} />
{:else}
  <p class="quiet">{t.nothingMoves}</p>
{/if}
