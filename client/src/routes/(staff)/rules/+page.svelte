<script lang="ts">
  import {
    useDeletePaymentRule,
    usePaymentRules,
    useProcessPayments,
    type RuleFieldsFragment,
    type RunResultFragment,
  } from '$lib/api/generated.ts'
  import { useSignedIn } from '$lib/session.ts'
  import ActionsHeading from '$lib/ui/ActionsHeading.svelte'
  import EditOrDelete from '$lib/ui/EditOrDelete.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import Table from '$lib/ui/Table.svelte'
  import RunResult from '../payments/RunResult.svelte'
  import { CONDITIONS } from './rule-draft.ts'
  import RuleDialog from './RuleDialog.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
  const query = usePaymentRules()
  const remove = useDeletePaymentRule()
  const process = useProcessPayments()
  let editing = $state.raw<Partial<RuleFieldsFragment>>()
  let run = $state.raw<RunResultFragment | null>()

  async function applyNow(): Promise<void> {
    run = (await process.run({ input: { includeDeferred: true } }))?.run
  }
</script>

<Page title={t.title}>
  {#snippet actions()}
    {#if session().canProcess}<button disabled={process.pending} onclick={applyNow}>{t.applyNow}</button>{/if}
    {#if session().canEditRules}<button class="primary" onclick={() => (editing = {})}>{t.new}</button>{/if}
  {/snippet}
  <p class="quiet">{t.about}</p>
  <Problems problems={[...remove.problems, ...process.problems]} />
  {#if run}<RunResult {run} />{/if}
  <Loaded {query}>
    {#snippet children({ paymentRules })}
      <Table label={t.title} rows={paymentRules} key={({ id }) => id} empty={t.none}>
        {#snippet head()}
          <th>{t.name}</th>
          <th>{t.when}</th>
          <th>{t.then}</th>
          <ActionsHeading />
        {/snippet}
        {#snippet row(rule)}
          <td>{rule.name}</td>
          <td>
            {#each CONDITIONS.filter((name) => rule[name]) as name (name)}
              <div><span class="quiet">{t.conditions[name]}</span> <code>{rule[name]}</code></div>
            {/each}
          </td>
          <td>{[rule.processor, rule.clientId, rule.objective].filter(Boolean).join(' · ')}</td>
          <td class="amount">
            {#if session().canEditRules}
              <EditOrDelete
                question={t.confirmDelete(rule.name)}
                onedit={() => (editing = rule)}
                ondelete={() => remove.run({ id: rule.id })}
              />
            {/if}
          </td>
        {/snippet}
      </Table>
    {/snippet}
  </Loaded>
</Page>

{#if editing}<RuleDialog initial={editing} onclose={() => (editing = undefined)} />{/if}
