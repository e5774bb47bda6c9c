<script lang="ts">
  import { untrack } from 'svelte'
  import {
    useCreateBankAccount,
    useUpdateBankAccount,
    type BankAccountRowFragment,
  } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from './texts.ts'

  const {
    account,
    zones,
    onclose,
  }: { account?: BankAccountRowFragment; zones: { name: string }[]; onclose: () => void } = $props()

  const before = untrack(() => account)
  const save = before ? useUpdateBankAccount() : useCreateBankAccount()
  const input = $state({
    number: before?.number ?? '',
    name: before?.name ?? '',
    currency: before?.currency ?? '',
    zone: before?.zone?.name ?? '',
  })
</script>

<Dialog title={before?.name ?? t.add} {onclose}>
  <Form
    mutation={save}
    fields={Object.keys(input)}
    submitLabel={common.save}
    onsubmit={async () => (await save.run({ input })) && onclose()}
  >
    <TextField label={t.name} required problem={save.problemAt('name')} bind:value={input.name} />
    <TextField
      label={t.number}
      hint={t.numberHint}
      required
      disabled={Boolean(before)}
      problem={save.problemAt('number')}
      bind:value={input.number}
    />
    <TextField label={t.currency} required problem={save.problemAt('currency')} bind:value={input.currency} />
    <SelectField
      label={t.zone}
      problem={save.problemAt('zone')}
      options={[['', t.noZone], ...zones.map(({ name }) => [name, name] as const)]}
      bind:value={input.zone}
    />
  </Form>
</Dialog>
