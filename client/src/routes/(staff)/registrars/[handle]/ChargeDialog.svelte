<script lang="ts">
  import { untrack } from 'svelte'
  import { goto } from '$app/navigation'
  import { useChargeRegistrar, type RegistrarQuery } from '$lib/api/generated.ts'
  import { DECIMAL_PATTERN, plainDecimal } from '$lib/format.ts'
  import { newIdempotencyKey } from '$lib/idempotency-key.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from '../texts.ts'

  const { registrar, onclose }: { registrar: NonNullable<RegistrarQuery['registrar']>; onclose: () => void } =
    $props()

  const { handle, credits, zones = [] } = untrack(() => registrar)
  const zoneNames = [...new Set([...credits.map(({ zone }) => zone.name), ...zones.map(({ name }) => name)])]
  const charge = useChargeRegistrar()
  const idempotencyKey = newIdempotencyKey()
  const typed = $state({
    description: '',
    zone: zoneNames[0] ?? '',
    net: '',
    currency: credits[0]?.balance.currency ?? '',
    taxDate: '',
  })

  async function submit(): Promise<void> {
    const input = {
      ...typed,
      registrar: handle,
      net: plainDecimal(typed.net) ?? '0',
      taxDate: typed.taxDate || null,
      idempotencyKey,
    }
    const invoice = (await charge.run({ input }))?.invoice
    if (invoice) await goto(`/invoices/${invoice.number}`)
  }
</script>

<Dialog title={t.charge} {onclose}>
  <Form mutation={charge} fields={Object.keys(typed)} submitLabel={t.issueInvoice} onsubmit={submit}>
    <TextField
      label={t.description}
      required
      problem={charge.problemAt('description')}
      bind:value={typed.description}
    />
    <SelectField
      label={t.zone}
      options={zoneNames.map((name) => [name, name])}
      problem={charge.problemAt('zone')}
      bind:value={typed.zone}
    />
    <TextField
      label={t.net}
      required
      inputmode="decimal"
      pattern={DECIMAL_PATTERN}
      problem={charge.problemAt('net')}
      bind:value={typed.net}
    />
    <TextField
      label={t.currency}
      required
      problem={charge.problemAt('currency')}
      bind:value={typed.currency}
    />
    <TextField
      label={t.taxDate}
      hint={t.taxDateHint}
      type="date"
      problem={charge.problemAt('taxDate')}
      bind:value={typed.taxDate}
    />
  </Form>
</Dialog>
