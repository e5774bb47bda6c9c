<script lang="ts">
  import type { PaymentDetailsFragment } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import { describeReason } from '$lib/reasons.ts'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'

  const { attempts }: Pick<PaymentDetailsFragment, 'attempts'> = $props()
</script>

<h2>{t.attempts}</h2>
<Table label={t.attempts} rows={attempts} key={(_, index) => index} empty={t.notOffered}>
  {#snippet head()}
    <th>{t.when}</th>
    <th>{t.processor}</th>
    <th>{t.result}</th>
    <th>{t.reason}</th>
    <th>{t.by}</th>
  {/snippet}
  {#snippet row(attempt)}
    <td class="figure">{formatInstant(attempt.createdAt)}</td>
    <td>{attempt.processor?.name ?? 'regdesk'}</td>
    <td>{t.outcomes[attempt.outcome]}</td>
    <td>{describeReason(attempt)}</td>
    <td>{attempt.user?.name}</td>
  {/snippet}
</Table>
