<script lang="ts">
  import type { Problem } from '$lib/api/client.ts'
  import { describeReason } from '$lib/reasons.ts'

  const { id, hint, problem }: { id: string; hint: string; problem?: Problem } = $props()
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
