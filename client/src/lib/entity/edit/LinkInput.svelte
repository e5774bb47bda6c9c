<!-- @component Picks records of one type by searching for them. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { useEntityTitle, type EntityHitFragment, type EntityType } from '../../api/generated.ts'
  import { common } from '../../texts.ts'
  import type { ControlAttributes } from '../../ui/Field.svelte'
  import type { Choice } from '../fields.ts'
  import { Finder } from '../search/finder.svelte.ts'
  import Hits from '../search/Hits.svelte'
  import { t } from '../texts.ts'

  interface Props {
    control: ControlAttributes
    type: EntityType
    /** Offers only what `entities` lists with this filter. Read once. */
    filter?: unknown
    /** What the ids are called, as far as that is known. */
    known?: Choice[]
    required?: boolean
    multiple?: boolean
    ids: string[]
  }

  let {
    control,
    type,
    filter,
    known = [],
    required = false,
    multiple = false,
    ids = $bindable(),
  }: Props = $props()

  let picked = $state.raw<Choice[]>([])
  const knownLabel = (id: string): string | undefined =>
    [...known, ...picked].find(({ value }) => value === id)?.label

  // An id from the address bar comes without a name.
  const nameless = $derived(ids.find((id) => !knownLabel(id)) ?? '')
  const named = useEntityTitle(() => ({ type, id: nameless }), { when: () => nameless !== '' })
  const labelOf = (id: string): string =>
    knownLabel(id) ?? (named.data?.entity?.id === id ? named.data.entity.title : id)

  const list = untrack(() => filter) ? () => ({ type, filter }) : undefined
  const finder = new Finder({ id: () => control.id, types: () => [type], list, onpick })
  let isOpen = $state(false)
  let input: HTMLInputElement

  function onpick({ id, title }: EntityHitFragment): void {
    picked = [...picked, { value: id, label: title }]
    ids = multiple ? [...ids.filter((other) => other !== id), id] : [id]
    finder.text = ''
  }

  function ontyped(text: string): void {
    finder.text = text
    isOpen = true
    if (!multiple && !text) ids = []
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') finder.text = ''
    else finder.onkeydown(event)
  }

  function remove(id: string): void {
    ids = ids.filter((other) => other !== id)
    input.focus()
  }

  // Text that names no record must not look as if it had been saved.
  $effect(() => input.setCustomValidity(finder.text ? t.chooseFromList : ''))
</script>

{#if multiple && ids.length > 0}
  <ul>
    {#each ids as id (id)}
      <li>
        {labelOf(id)}
        <button type="button" class="link" aria-label={t.removeOne(labelOf(id))} onclick={() => remove(id)}>
          ✕
        </button>
      </li>
    {/each}
  </ul>
{/if}
<div class="anchor">
  <input
    {...control}
    {...finder.attributes(isOpen)}
    required={required && ids.length === 0}
    placeholder={common.typeToFind}
    bind:this={input}
    bind:value={() => finder.text || (multiple ? '' : ids.map(labelOf).join()), ontyped}
    onfocus={() => ((isOpen = true), input.select())}
    onblur={() => (isOpen = false)}
    {onkeydown}
  />
  {#if isOpen && finder.isAsking}<div class="popup"><Hits {finder} /></div>{/if}
</div>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    padding: 0;
    list-style: none;
  }
  li {
    padding-left: 0.625rem;
    border-radius: 1rem;
    background: var(--surface-raised);
  }
  li button {
    width: 1.5rem;
    height: 1.5rem;
  }
  .anchor {
    position: relative;
  }
  input {
    width: 100%;
  }
  .popup {
    position: absolute;
    z-index: 10;
    min-width: max(100%, 16rem);
    margin-top: 0.25rem;
    padding: 0.25rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
