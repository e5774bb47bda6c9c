<!-- @component The loading and error states of a query, around what it shows once it has data. -->
<script lang="ts" generics="Data">
  import type { Snippet } from 'svelte'
  import type { Problem } from '../api/client.ts'
  import { describeReason } from '../reasons.ts'
  import { common } from '../texts.ts'
  import Notice from './Notice.svelte'

  interface Props {
    query: { data: Data | undefined; problem: Problem | undefined; refresh(): void }
    children: Snippet<[Data]>
  }

  const { query, children }: Props = $props()
</script>

{#if query.problem}
  <Notice tone="bad">
    {describeReason(query.problem)}
    <button type="button" class="plain" onclick={() => query.refresh()}>{common.retry}</button>
  </Notice>
{/if}
{#if query.data}
  {@render children(query.data)}
{:else if !query.problem}
  <p class="quiet" role="status">{common.loading}</p>
{/if}
