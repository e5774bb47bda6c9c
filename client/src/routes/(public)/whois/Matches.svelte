<script lang="ts">
  import type { MatchFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t } from '../texts.ts'
  import Fact from './Fact.svelte'
  import { recordPath, slugOf, titleOf } from './records.ts'

  const { matches }: { matches: MatchFragment[] } = $props()
</script>

<Card>
  <dl>
    {#each matches as match (match.__typename)}
      <Fact label={t(slugOf(match.__typename))}>
        <a href={recordPath(match.__typename, match.handle)}>{titleOf(match)}</a>
      </Fact>
    {/each}
  </dl>
</Card>
