<script lang="ts">
  import { formatCount } from '$lib/format.ts'
  import Paged from '$lib/ui/Paged.svelte'
  import { t } from './texts.ts'

  const { problems }: { problems: string[] } = $props()
</script>

{#if problems.length > 0}
  <h3>{t.dropped} ({formatCount(problems.length)})</h3>
  <Paged items={problems} size={20}>
    {#snippet children(page)}
      <ul lang="en">
        {#each page as problem, index (index)}<li>{problem}</li>{/each}
      </ul>
    {/snippet}
  </Paged>
{/if}

<style>
  ul {
    padding-left: var(--gap-large);
    overflow-wrap: anywhere;
  }
</style>
