<script lang="ts">
  import { useIxfProposals, useReviewIxfProposal, type IxfProposalFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import StepTable from '../../StepTable.svelte'
  import { t } from '../../texts.ts'

  const { id }: { id: string } = $props()

  const query = useIxfProposals(() => ({ id }))
  const proposals = $derived(query.data?.network?.ixfProposals ?? [])
  const open = $derived(proposals.filter(({ dismissed }) => !dismissed))
  const dismissed = $derived(proposals.filter(({ dismissed }) => dismissed))
  const exchanges = $derived(new Map(open.map(({ exchange }) => [exchange.id, exchange.name])))

  const review = useReviewIxfProposal()
  let outcome = $state<string>()
  let top: HTMLElement

  async function decide({ id }: IxfProposalFragment, accept: boolean): Promise<void> {
    if (review.pending) return
    const isDone = await review.run({ input: { id, accept } })
    outcome = isDone ? (accept ? t.wasAccepted : t.wasDismissed) : undefined
    // The button leaves with its row, or comes to stand for the next one.
    top.focus()
  }
</script>

{#snippet decision(proposal: IxfProposalFragment)}
  <div class="row">
    <button onclick={() => decide(proposal, true)}>{t.accept}</button>
    {#if !proposal.dismissed}<button class="link" onclick={() => decide(proposal, false)}>
        {t.dismiss}
      </button>{/if}
  </div>
  {#if proposal.reason === 'ADDRESS_TAKEN'}<p class="quiet">{t.reasons.ADDRESS_TAKEN}</p>{/if}
{/snippet}

<div class="stack top" tabindex="-1" bind:this={top}>
  {#if outcome}<Notice tone="good">{outcome}</Notice>{/if}
  <Problems problems={review.problems} />
</div>
<Loaded {query}>
  {#each exchanges as [exchangeId, name] (exchangeId)}
    <h2>{name}</h2>
    <StepTable
      label={name}
      steps={open.filter(({ exchange }) => exchange.id === exchangeId)}
      last={t.decision}
      trailing={decision}
    />
  {:else}
    <Card><p class="quiet">{t.noProposals}</p></Card>
  {/each}
  {#if dismissed.length > 0}
    <h2>{t.dismissed}</h2>
    <p class="quiet">{t.aboutDismissed}</p>
    <StepTable
      label={t.dismissed}
      steps={dismissed}
      first={[t.exchange]}
      last={t.decision}
      trailing={decision}
    >
      {#snippet leading({ exchange })}<td>{exchange.name}</td>{/snippet}
    </StepTable>
  {/if}
</Loaded>

<style>
  .top {
    outline: none;
  }
</style>
