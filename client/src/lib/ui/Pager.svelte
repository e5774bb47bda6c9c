<script lang="ts">
  import type { PageInfoFragment } from '../api/generated.ts'
  import { formatCount } from '../format.ts'
  import { common } from '../texts.ts'
  import { hrefWith, param } from '../url-state.ts'

  const {
    totalCount,
    pageInfo,
    countedUpTo,
  }: { totalCount: number; countedUpTo?: number; pageInfo: PageInfoFragment } = $props()
</script>

{#if totalCount > 0}
  <div class="row">
    <span class="quiet">
      {common.total(formatCount(totalCount) + (totalCount === countedUpTo ? '+' : ''))}
    </span>
    {#if param('after')}<a class="button" href={hrefWith({})}>{common.firstPage}</a>{/if}
    {#if pageInfo.hasNextPage}<a class="button" href={hrefWith({ after: pageInfo.endCursor })}>
        {common.nextPage}
      </a>{/if}
  </div>
{/if}
