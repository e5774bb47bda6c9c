<script lang="ts">
  import { t } from './texts.ts'

  const { keys }: { keys: Partial<Record<string, () => void>> } = $props()

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog[open]')) return
    const field =
      event.target instanceof HTMLElement &&
      event.target.matches('input:not([type=checkbox]), select, textarea')
        ? event.target
        : null
    if (field && event.key === 'Escape') field.blur()
    const action = !field && event.key.length === 1 && keys[event.key]
    // A key held down must not assign one payment after another.
    if (!action || (event.repeat && !'jk'.includes(event.key))) return
    event.preventDefault()
    action()
  }
</script>

<svelte:window {onkeydown} />

{#each Object.entries(t.keys) as [key, meaning] (key)}
  <span class="quiet"><kbd>{key}</kbd> {meaning}</span>
{/each}

<style>
  span {
    font-size: var(--small);
  }
  kbd {
    padding: 0 0.35rem;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    background: var(--surface);
    color: var(--text);
  }
</style>
