<script lang="ts">
  import { page } from '$app/state'
  import { common } from '$lib/texts.ts'
  import ParamField from '$lib/ui/ParamField.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { param, setParams } from '$lib/url-state.ts'
  import { ANY_STATE, stateInUrl } from './filter.ts'
  import { t } from './texts.ts'
</script>

{#snippet select(name: string, label: string, labels: Record<string, string>)}
  <SelectField
    {label}
    options={[['', common.any], ...Object.entries(labels)]}
    bind:value={() => param(name) ?? '', (value) => setParams({ [name]: value })}
  />
{/snippet}

<search class="row">
  <ParamField name="search" label={t.search} type="search" placeholder={t.searchHint} size={36} />
  <SelectField
    label={t.state}
    options={[[ANY_STATE, common.any], ...Object.entries(t.states)]}
    bind:value={stateInUrl, (state) => setParams({ state })}
  />
  {@render select('type', t.type, t.types)}
  {@render select('objectType', t.objectType, t.objectTypes)}
  {@render select('confirmation', t.confirmation, t.confirmations)}
  {#if page.url.search}<a href="/requests">{t.clear}</a>{/if}
</search>

<style>
  search {
    align-items: end;
  }
  a {
    padding-bottom: 0.6rem;
  }
</style>
