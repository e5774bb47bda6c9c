<!-- @component A delivery's type, which opens to its body and its attempts. -->
<script lang="ts">
  import type { DeliveryRowFragment } from '$lib/api/generated.ts'
  import { formatCount, formatInstant } from '$lib/format.ts'
  import { t } from '../texts.ts'
  import Answer from './Answer.svelte'

  const { delivery }: { delivery: DeliveryRowFragment } = $props()
</script>

<details>
  <summary><code>{delivery.type}</code></summary>
  <pre
    class="boxed">webhook-id: {delivery.messageId}{`\n\n${JSON.stringify(delivery.payload, null, 2)}`}</pre>
  <ol aria-label={t.attempts}>
    {#each delivery.attempts as attempt, index (index)}
      <li>
        {formatInstant(attempt.at)} · <Answer {...attempt} />
        <span class="quiet">· {formatCount(attempt.milliseconds)} ms</span>
      </li>
    {/each}
  </ol>
</details>

<style>
  pre {
    margin-block: var(--gap-small);
  }
  ol {
    padding-left: var(--gap-large);
    font-size: var(--small);
  }
</style>
