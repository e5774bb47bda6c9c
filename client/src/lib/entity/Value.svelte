<!-- @component The value of a field of any type, for reading. -->
<script lang="ts">
  import type { EntityValueFragment } from '../api/generated.ts'
  import { common } from '../texts.ts'
  import Markdown from '../ui/Markdown.svelte'
  import { labelled, textOf } from './fields.ts'
  import { entityPath } from './paths.ts'
  import { t } from './texts.ts'

  interface Props {
    field: EntityValueFragment
    /** What stands for no value, in place of the usual words. */
    empty?: string
  }

  const { field, empty }: Props = $props()

  const text = $derived(textOf(field))
  const emptyWords = $derived.by(() => {
    if (field.type === 'flags' && field.options.length === 1) return common.no
    return Array.isArray(field.value) ? t.none : t.notSet
  })
</script>

{#if !text}
  <span class="quiet">{empty ?? emptyWords}</span>
{:else if field.entityType}
  {#each labelled(field) as { value, label }, index (value)}
    {index > 0 ? ', ' : ''}<a href={entityPath({ type: field.entityType, id: value })}>{label}</a>
  {/each}
{:else if field.type === 'markdown'}
  <Markdown source={text} />
{:else if field.type === 'url' && /^https?:\/\//i.test(text)}
  <a href={text} rel="nofollow noopener noreferrer">{text}</a>
{:else if field.type === 'email'}
  <a href="mailto:{encodeURIComponent(text).replace('%40', '@')}">{text}</a>
{:else if field.type === 'file'}
  <a href={text} download>{t.download}</a>
{:else}
  <span class="text" class:figure={field.type === 'date'}>{text}</span>
{/if}

<style>
  .text:not(.figure) {
    white-space: pre-line;
  }
</style>
