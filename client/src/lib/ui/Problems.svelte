<script lang="ts">
  import type { Problem } from '../api/client.ts'
  import { describeReason } from '../reasons.ts'
  import Notice from './Notice.svelte'

  const { problems }: { problems: Problem[] } = $props()
</script>

{#each problems as problem, index (index)}
  <Notice tone="bad">{describeReason(problem)}</Notice>
{/each}
