<script lang="ts">
  import { goto } from '$app/navigation'
  import Dialog from '../../ui/Dialog.svelte'
  import { entityPath } from '../paths.ts'
  import { t } from '../texts.ts'
  import { Finder } from './finder.svelte.ts'
  import Hits from './Hits.svelte'

  const { onclose }: { onclose: () => void } = $props()
  const id = $props.id()

  const finder = new Finder({
    id: () => id,
    onpick(hit) {
      onclose()
      void goto(entityPath(hit))
    },
  })
</script>

<Dialog title={t.quickSearch} pinned {onclose}>
  <input
    {...finder.attributes()}
    aria-label={t.quickSearch}
    placeholder={t.searchHint}
    bind:value={finder.text}
    onkeydown={(event) => finder.onkeydown(event)}
  />
  {#if finder.isAsking}<Hits {finder} showsTypes />{/if}
  <p class="row">
    <span class="quiet">{t.searchKeys}</span>
    <a href="/records" onclick={onclose}>{t.advancedSearch}</a>
  </p>
</Dialog>

<style>
  p {
    justify-content: space-between;
    font-size: var(--small);
  }
</style>
