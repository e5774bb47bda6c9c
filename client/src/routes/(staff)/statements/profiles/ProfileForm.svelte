<!-- @component The first rows of a table, with a choice of what each column holds. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { Problem } from '$lib/api/client.ts'
  import type { ColumnRole, CreateCsvProfileInput, CsvProfileRowFragment } from '$lib/api/generated.ts'
  import Form from '$lib/ui/Form.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import ColumnChoices from './ColumnChoices.svelte'
  import { t } from './texts.ts'

  interface Props {
    rows: string[][]
    initial: Partial<CsvProfileRowFragment> & { roles: (ColumnRole | null)[]; hasHeader: boolean }
    mutation: { pending: boolean; problems: Problem[]; problemAt(field: string): Problem | undefined }
    onsubmit: (profile: CreateCsvProfileInput) => unknown
  }

  const { rows, initial, mutation, onsubmit }: Props = $props()

  const { name = '', roles, hasHeader, booked, dateOrder, decimalMark } = untrack(() => initial)
  const draft = $state({
    name,
    roles: [...roles],
    hasHeader,
    booked: booked?.join(', ') ?? '',
    dateOrder: dateOrder ?? ('' as const),
    decimalMark: decimalMark ?? ('' as const),
  })

  const submit = (): unknown =>
    onsubmit({
      name: draft.name,
      roles: draft.roles,
      header: draft.hasHeader ? rows[0] : null,
      booked: draft.booked.split(',').filter((status) => status.trim()),
      dateOrder: draft.dateOrder || null,
      decimalMark: draft.decimalMark || null,
    })
</script>

<Form {mutation} fields={['name']} submitLabel={t.saveProfile} onsubmit={submit}>
  <ColumnChoices {rows} hasHeader={draft.hasHeader} bind:roles={draft.roles} />
  {#if !name}<label class="check">
      <input type="checkbox" bind:checked={draft.hasHeader} />
      {t.hasHeader}
    </label>{/if}
  <div class="row">
    <TextField
      label={t.name}
      required
      disabled={Boolean(name)}
      problem={mutation.problemAt('name')}
      bind:value={draft.name}
    />
    <SelectField
      label={t.dateOrder}
      options={[
        ['', t.fromFile],
        ['DMY', t.dayFirst],
        ['MDY', t.monthFirst],
        ['YMD', t.yearFirst],
      ]}
      bind:value={draft.dateOrder}
    />
    <SelectField
      label={t.decimalMark}
      options={[
        ['', t.fromFile],
        ['DOT', t.dot],
        ['COMMA', t.comma],
      ]}
      bind:value={draft.decimalMark}
    />
    {#if draft.roles.includes('STATUS')}<TextField
        label={t.booked}
        hint={t.bookedHint}
        bind:value={draft.booked}
      />{/if}
  </div>
</Form>

<style>
  .row {
    align-items: start;
  }
</style>
