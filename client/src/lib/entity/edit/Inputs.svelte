<!-- @component Fields being edited, each with its marks and with what someone else did to it meanwhile. -->
<script lang="ts">
  import type { Field } from '../fields.ts'
  import Lock from '../Lock.svelte'
  import { t } from '../texts.ts'
  import Value from '../Value.svelte'
  import Control from './Control.svelte'
  import type { Draft } from './draft.svelte.ts'
  import type { Part } from './part.svelte.ts'
  import TheirChange from './TheirChange.svelte'

  interface Props {
    draft: Draft
    part: Part
    fields: Field[]
    /** Whether to mark those that are not public. */
    isMarked: boolean
  }

  const { draft, part, fields, isMarked }: Props = $props()
</script>

<div class="inputs">
  {#each fields as field (field.name)}
    {#if field.type === 'sub'}
      <h3 class="wide">{field.label}</h3>
    {:else}
      <div
        class="input"
        class:wide={field.multiline || field.type === 'markdown' || field.options.length > 4}
      >
        <span class="quiet marks">
          {#if field.required && !field.readonly}<span aria-hidden="true">{t.required}</span>{/if}
          {#if isMarked && !field.isPublic}<Lock label={t.notPublic} />{/if}
        </span>
        {#if field.readonly}
          <dl>
            <dt>{field.label}</dt>
            <dd><Value {field} /></dd>
          </dl>
        {:else}
          <Control
            {field}
            problem={part.problemAt(field)}
            isFileTaken={draft.holdsFile}
            bind:value={() => part.get(field), (value) => part.set(field, value)}
          />
        {/if}
        <TheirChange {part} {field} />
      </div>
    {/if}
  {/each}
</div>

<style>
  .inputs {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr));
    gap: var(--gap-small) var(--gap-large);
  }
  .input {
    position: relative;
    min-width: 0;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .marks {
    position: absolute;
    right: 0;
    font-size: var(--small);
  }
  dt {
    font-size: var(--small);
    font-weight: 550;
  }
  dd {
    padding: 0.5rem 0;
    overflow-wrap: anywhere;
  }
</style>
