<!-- @component A button that opens the search of all records, as do Ctrl+K and the slash. -->
<script lang="ts">
  import { t } from '../texts.ts'
  import SearchDialog from './SearchDialog.svelte'

  let isOpen = $state(false)

  function onkeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || document.querySelector('dialog[open]')) return
    const isInField = event.target instanceof HTMLElement && event.target.matches('input, select, textarea')
    const isAsked = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isInField
    if (!isAsked) return
    event.preventDefault()
    isOpen = true
  }
</script>

<svelte:window {onkeydown} />

<button aria-keyshortcuts="/ Control+K Meta+K" onclick={() => (isOpen = true)}>
  {t.search}
  <kbd aria-hidden="true">/</kbd>
</button>
{#if isOpen}<SearchDialog onclose={() => (isOpen = false)} />{/if}

<style>
  button {
    justify-content: space-between;
    min-width: min(9rem, 20vw);
    border-color: var(--line);
    background: var(--page);
    color: var(--text-quiet);
    font-weight: inherit;
  }
  kbd {
    padding: 0 0.35rem;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--surface);
  }
</style>
