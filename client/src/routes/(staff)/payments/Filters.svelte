<script lang="ts">
  import { usePaymentFilterChoices } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import ParamField from '$lib/ui/ParamField.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { param, setParams } from '$lib/url-state.ts'
  import { isFiltered, STATES } from './filter.ts'
  import Search from './Search.svelte'
  import { objectiveLabel, t } from './texts.ts'

  const choices = usePaymentFilterChoices()
</script>

{#snippet select(name: string, label: string, options: [string, string][] = [])}
  <SelectField
    {label}
    options={[['', common.any], ...options]}
    bind:value={() => param(name) ?? '', (value) => setParams({ [name]: value })}
  />
{/snippet}

<search class="row">
  <Search />
  {@render select(
    'state',
    t.state,
    STATES.map((state) => [state, t.states[state]]),
  )}
  <ParamField name="from" label={t.from} type="date" />
  <ParamField name="to" label={t.to} type="date" />
  {@render select(
    'account',
    t.account,
    choices.data?.bankAccounts.map(({ number, name }) => [number, name]),
  )}
  {@render select(
    'processor',
    t.processor,
    choices.data?.processors.map(({ name }) => [name, name]),
  )}
  {@render select(
    'objective',
    t.objective,
    choices.data?.objectives.map(({ name }) => [name, objectiveLabel(name)]),
  )}
  {#if isFiltered()}<a href="/payments">{t.clear}</a>{/if}
</search>

<style>
  search {
    align-items: end;
  }
  a {
    padding-bottom: 0.6rem;
  }
</style>
