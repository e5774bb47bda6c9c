<script lang="ts">
  import { useImportStatement, useUploadAccounts, type ImportStatementMutation } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Field from '$lib/ui/Field.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Page from '$lib/ui/Page.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { t } from './texts.ts'

  const accounts = useUploadAccounts()
  const upload = useImportStatement()
  const options = $state({ account: '', acceptUnbalanced: false })
  let files = $state<FileList>()
  let result = $state.raw<ImportStatementMutation['importStatement']['import']>()

  async function submit(): Promise<void> {
    const file = files?.[0]
    if (file) result = (await upload.run({ input: { file, ...options } }))?.import
  }
</script>

<Page title={t.title}>
  <Card>
    <Form mutation={upload} submitLabel={t.import} onsubmit={submit}>
      <Field label={t.file}>
        {#snippet children(control)}<input {...control} type="file" required bind:files />{/snippet}
      </Field>
      <SelectField
        label={t.account}
        options={[
          ['', t.asInFile],
          ...(accounts.data?.bankAccounts ?? []).map(({ number, name }) => [number, name] as const),
        ]}
        bind:value={options.account}
      />
      <label class="check">
        <input type="checkbox" bind:checked={options.acceptUnbalanced} />
        {t.acceptUnbalanced}
      </label>
      {#if result}
        <Notice tone={result.warnings.length > 0 ? 'warn' : 'good'}>
          <p>
            {result.fileName}: {t.imported(result.imported, result.duplicates)}
            <a href="/payments">{t.seePayments}</a>
          </p>
          {#each result.warnings as warning, index (index)}<p>{warning}</p>{/each}
        </Notice>
      {/if}
    </Form>
  </Card>
</Page>
