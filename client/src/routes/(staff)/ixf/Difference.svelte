<!-- @component One value of a connection, with what it was where that differs. -->
<script lang="ts">
  import type { IxfPortFragment } from '$lib/api/generated.ts'
  import type { Step } from './steps.ts'
  import { t } from './texts.ts'

  const { step, spell }: { step: Step; spell: (port: IxfPortFragment) => string | null } = $props()

  const before = $derived(step.before && (spell(step.before) ?? '–'))
  const after = $derived(step.after && (spell(step.after) ?? '–'))
</script>

{#if before && after && before !== after}
  <span class="unseen">{t.was}</span>
  <del class="quiet figure">{before}</del>
  <span aria-hidden="true">→</span>
  <span class="unseen">{t.becomes}</span>
  <ins class="figure">{after}</ins>
{:else}
  <span class="figure" class:quiet={before}>{after ?? before}</span>
{/if}

<style>
  /* In the flow, so that a table which scrolls takes them along. */
  .unseen {
    position: static;
    display: inline-block;
  }
  ins {
    font-weight: 650;
    text-decoration: none;
  }
</style>
