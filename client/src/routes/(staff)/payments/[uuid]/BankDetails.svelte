<script lang="ts">
  import type { PaymentDetailsFragment } from '$lib/api/generated.ts'
  import { formatDate, formatMoney } from '$lib/format.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import Note from './Note.svelte'
  import { t } from './texts.ts'

  const { payment }: { payment: PaymentDetailsFragment } = $props()
</script>

<Card title={t.details}>
  <Facts
    facts={[
      [t.date, formatDate(payment.date)],
      [t.amount, formatMoney(payment.amount)],
      [t.counterparty, payment.counterpartyName],
      [t.counterpartyAccount, payment.counterpartyAccount],
      [t.variableSymbol, payment.variableSymbol],
      [t.constantSymbol, payment.constantSymbol],
      [t.specificSymbol, payment.specificSymbol],
      [t.message, payment.message],
      [t.account, `${payment.account.name} (${payment.account.number})`],
      [t.bankReference, payment.bankReference],
      ['UUID', payment.uuid],
    ]}
  />
  <Note uuid={payment.uuid} note={payment.note} />
</Card>
