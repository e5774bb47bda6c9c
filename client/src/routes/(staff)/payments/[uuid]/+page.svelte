<script lang="ts">
  import { usePayment } from '$lib/api/generated.ts'
  import { formatMoney } from '$lib/format.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import StateBadge from '../StateBadge.svelte'
  import type { PageProps } from './$types'
  import Assignment from './Assignment.svelte'
  import Attempts from './Attempts.svelte'
  import BankDetails from './BankDetails.svelte'
  import Outcome from './Outcome.svelte'
  import { t } from './texts.ts'
  import WaitingReason from './WaitingReason.svelte'

  const { params }: PageProps = $props()

  const query = usePayment(() => ({ uuid: params.uuid }), { pollMs: 5000 })
</script>

<Loaded {query}>
  {#snippet children({ payment })}
    {#if payment}
      <Page title="{formatMoney(payment.amount)} · {payment.counterpartyName ?? t.unnamed}">
        {#snippet badge()}<StateBadge state={payment.state} />{/snippet}
        {#if payment.state !== 'PROCESSED'}<WaitingReason {payment} />{/if}
        <div class="columns">
          <BankDetails {payment} />
          {#key payment.uuid}
            {#if payment.state === 'PROCESSED'}<Outcome {payment} />{:else}<Assignment
                uuid={payment.uuid}
              />{/if}
          {/key}
        </div>
        <Attempts attempts={payment.attempts} />
      </Page>
    {:else}
      <Page title={t.missing}><a href="/payments">{t.title}</a></Page>
    {/if}
  {/snippet}
</Loaded>
