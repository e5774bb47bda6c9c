<!-- @component Edits a list of grants, each a path with actions. -->
<script lang="ts">
  import { tick } from 'svelte'
  import type { Problem } from '../api/client.ts'
  import type { GrantFieldsFragment } from '../api/generated.ts'
  import TextField from '../ui/TextField.svelte'
  import { ACTIONS } from './grants.ts'
  import { words } from './texts.ts'

  interface Props {
    grants: GrantFieldsFragment[]
    problemAt: (field: string) => Problem | undefined
    fewest?: number
  }

  let { grants = $bindable(), problemAt, fewest = 0 }: Props = $props()

  let list: HTMLElement
  let adder: HTMLElement

  async function add(): Promise<void> {
    grants.push({ path: '', actions: ['READ'] })
    await tick()
    list.querySelector<HTMLElement>('fieldset:last-of-type input')?.focus()
  }

  function remove(index: number): void {
    grants.splice(index, 1)
    adder.focus()
  }
</script>

<div class="stack" bind:this={list}>
  {#each grants as grant, index (grant)}
    <fieldset aria-label={words.grant(index + 1)}>
      <TextField
        label={words.path}
        required
        autocapitalize="off"
        spellcheck="false"
        problem={problemAt(`grants.${index}.path`)}
        bind:value={grant.path}
      />
      <div class="row">
        {#each ACTIONS as action (action)}
          <label class="check">
            <input type="checkbox" value={action} bind:group={grant.actions} />{words.actions[action]}
          </label>
        {/each}
        {#if grants.length > fewest}
          <button type="button" class="link" onclick={() => remove(index)}>{words.remove}</button>
        {/if}
      </div>
    </fieldset>
  {/each}
  <p class="quiet">{words.pathHint}</p>
  <div><button type="button" bind:this={adder} onclick={add}>{words.addGrant}</button></div>
</div>

<style>
  fieldset {
    display: grid;
    gap: var(--gap-small);
    min-width: 0;
    margin: 0;
    padding: 0.5rem var(--gap);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  fieldset :global(input) {
    font-family: var(--mono);
  }
  .link {
    margin-left: auto;
  }
  p {
    font-size: var(--small);
  }
</style>
