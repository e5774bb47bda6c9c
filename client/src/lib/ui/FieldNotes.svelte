<script lang="ts">
  import type { Problem } from '../api/client.ts'
  import { describeReason } from '../reasons.ts'

  const { id, hint, problem }: { id: string; hint?: string | null; problem?: Problem } = $props()
</script>

<div {id}>
  {#if problem}<p class="problem" role="alert">{describeReason(problem)}</p>{/if}
  {#if hint}<p class="quiet">{hint}</p>{/if}
</div>

<style>
  p {
    font-size: var(--small);
  }
  .problem {
    color: var(--bad);
  }
</style>
