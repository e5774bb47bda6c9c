<script lang="ts">
  import { page } from '$app/state'
  import { common } from '$lib/texts.ts'
  import ParamField from '$lib/ui/ParamField.svelte'
  import ParamSelect from '$lib/ui/ParamSelect.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { setParams } from '$lib/url-state.ts'
  import { ANY_STATE, stateInUrl } from './filter.ts'
  import { t } from './texts.ts'
</script>

<search class="row">
  <ParamField name="search" label={t.search} type="search" placeholder={t.searchHint} size={36} />
  <SelectField
    label={t.state}
    options={[[ANY_STATE, common.any], ...Object.entries(t.states)]}
    bind:value={stateInUrl, (state) => setParams({ state })}
  />
  <ParamSelect name="type" label={t.type} options={Object.entries(t.types)} />
  <ParamSelect name="objectType" label={t.objectType} options={Object.entries(t.objectTypes)} />
  <ParamSelect name="confirmation" label={t.confirmation} options={Object.entries(t.confirmations)} />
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
