<script lang="ts">
  import type { PaymentDetailsFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import InvoiceTable from '../../invoices/InvoiceTable.svelte'
  import { objectiveLabel } from '../texts.ts'
  import { t } from './texts.ts'

  const { payment }: { payment: PaymentDetailsFragment } = $props()

  const registrar = $derived(payment.invoices.at(-1)?.registrar)
</script>

<Card title={t.result}>
  <Facts
    facts={[
      [t.objective, objectiveLabel(payment.objective ?? '')],
      [t.processor, payment.processor?.name],
      [t.registrar, registrar?.name, `/registrars/${registrar?.handle}`],
    ]}
  />
  {#if payment.invoices.length > 0}<InvoiceTable invoices={payment.invoices} />{/if}
</Card>
