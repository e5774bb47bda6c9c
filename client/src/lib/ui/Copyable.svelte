<!-- @component Text with a button to copy it. -->
<script lang="ts">
  import { common } from '../texts.ts'

  const { label, text, focused = false }: { label: string; text: string; focused?: boolean } = $props()

  const id = $props.id()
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

<div role="group" aria-labelledby={id}>
  <div class="row">
    <span class="label" {id}>{label}</span>
    <span class="quiet" role="status">{outcome && common[outcome]}</span>
    <button
      type="button"
      class="plain"
      aria-label="{common.copy}: {label}"
      onclick={copy}
      onblur={() => (outcome = undefined)}
      {@attach (button) => void (focused && button.focus())}
    >
      {common.copy}
    </button>
  </div>
  <pre class="boxed" bind:this={shown}>{text}</pre>
</div>

<style>
  .row {
    gap: 0 0.5rem;
    margin-bottom: 0.2rem;
    font-size: var(--small);
  }
  .label {
    margin-right: auto;
    font-weight: 550;
  }
</style>
