<!-- @component What the bank said about a payment, beside what can be done with it. -->
<script lang="ts">
  import type { PaymentDetailsFragment } from '$lib/api/generated.ts'
  import type { Assigned } from './assignment-draft.svelte.ts'
  import Assignment from './Assignment.svelte'
  import BankDetails from './BankDetails.svelte'
  import Outcome from './Outcome.svelte'
  import Unanswered from './Unanswered.svelte'
  import WaitingReason from './WaitingReason.svelte'

  interface Props {
    payment: PaymentDetailsFragment
    onassigned: (assigned: Assigned) => void
    assignment?: Assignment
  }

  let { payment, onassigned, assignment = $bindable() }: Props = $props()
</script>

{#if payment.state !== 'PROCESSED'}<WaitingReason {payment} />{/if}
{#key payment.uuid}
  <div class="columns">
    <BankDetails {payment} />
    {#if payment.state === 'PROCESSED'}
      <Outcome {payment} />
    {:else if payment.offer}
      <Unanswered uuid={payment.uuid} offer={payment.offer} />
    {:else}
      <Assignment bind:this={assignment} {payment} {onassigned} />
    {/if}
  </div>
{/key}
