<script lang="ts">
  import { describeReason } from '../../reasons.ts'
  import { common } from '../../texts.ts'
  import Notice from '../../ui/Notice.svelte'
  import { t } from '../texts.ts'
  import type { Finder } from './finder.svelte.ts'

  const { finder, showsTypes = false }: { finder: Finder; showsTypes?: boolean } = $props()

  const status = $derived.by(() => {
    if (!finder.isAnswered) return t.searching
    return finder.hits.length > 0 ? t.found(finder.hits.length) : common.noMatch
  })
</script>

{#if finder.problem}
  <Notice tone="bad">{describeReason(finder.problem)}</Notice>
{:else}
  <p role="status" class={finder.hits.length > 0 ? 'unseen' : 'quiet'}>{status}</p>
{/if}
{#if finder.hits.length > 0}
  <!-- The focus stays in the input, which takes the keys. -->
  <ul
    id={finder.listId}
    role="listbox"
    tabindex="-1"
    aria-label={t.results}
    aria-busy={!finder.isAnswered}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each finder.hits as hit, index (`${hit.type} ${hit.id}`)}
      {@const isActive = index === finder.active}
      <!-- svelte-ignore a11y_click_events_have_key_events -->
      <li
        id="{finder.listId}-{index}"
        role="option"
        aria-selected={isActive}
        onclick={() => finder.onpick(hit)}
        onpointermove={() => (finder.active = index)}
        {@attach (option) => void (isActive && option.scrollIntoView({ block: 'nearest' }))}
      >
        <span>{hit.title} <span class="quiet">{hit.detail}</span></span>
        {#if showsTypes}<span class="quiet type">{finder.labelOf(hit.type)}</span>{/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    max-height: min(22rem, 50vh);
    padding: 0;
    overflow-y: auto;
  }
  li,
  p {
    padding: 0.35rem 0.625rem;
  }
  li {
    display: flex;
    justify-content: space-between;
    gap: var(--gap);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  li[aria-selected='true'] {
    background: var(--accent-wash);
  }
  .type {
    flex: none;
    font-size: var(--small);
  }
</style>
