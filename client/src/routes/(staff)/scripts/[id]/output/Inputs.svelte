<script lang="ts">
  import type { ScriptFragment, ScriptRunFragment } from '$lib/api/generated.ts'
  import { t } from '../../texts.ts'
  import { describeInputs } from '../runs.ts'

  const { script, run }: { script: ScriptFragment; run: ScriptRunFragment } = $props()

  const MOST_UNFOLDED = 300
  const inputs = $derived(describeInputs(run, script.variables))
  const startsOpen = $derived(inputs.flat().join('').length <= MOST_UNFOLDED)
</script>

{#if inputs.length > 0}
  <details open={startsOpen}>
    <summary class="quiet">{t.inputs}</summary>
    <dl>
      {#each inputs as [label, value], index (index)}
        <div>
          <dt class="quiet">{label}</dt>
          <dd>{value}</dd>
        </div>
      {/each}
    </dl>
  </details>
{/if}

<style>
  summary {
    width: fit-content;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap-small) 2rem;
    margin-top: var(--gap-small);
  }
  dt {
    font-size: var(--small);
  }
  dd {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
