<script lang="ts">
  import { t } from '../../requests/texts.ts'

  const { label, text }: { label: string; text: string } = $props()

  let shown: HTMLElement
  let outcome = $state<'copied' | 'selected'>()

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      outcome = 'copied'
    } catch {
      // There is no clipboard over plain HTTP, and a browser may deny it anywhere.
      getSelection()?.selectAllChildren(shown)
      outcome = 'selected'
    }
  }
</script>

<div>
  <div class="row">
    <h3>{label}</h3>
    <span class="quiet" role="status">{outcome && t(outcome)}</span>
    <button
      class="plain"
      aria-label={t('copyOf', { label })}
      onclick={copy}
      onblur={() => (outcome = undefined)}
    >
      {t('copy')}
    </button>
  </div>
  <pre bind:this={shown}>{text}</pre>
</div>

<style>
  .row {
    gap: 0 0.5rem;
    font-size: var(--small);
  }
  h3 {
    margin-right: auto;
    font-weight: 550;
  }
  pre {
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius);
    background: var(--surface-raised);
  }
</style>
