<!-- @component Previews or imports the exchange's feed, from its URL or a file. -->
<script lang="ts">
  import { goto } from '$app/navigation'
  import {
    useImportIxf,
    usePreviewIxfImport,
    type IxfExchangeFragment,
    type IxfPreviewFragment,
  } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Field from '$lib/ui/Field.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { hrefWith } from '$lib/url-state.ts'
  import Preview from '../../Preview.svelte'
  import { t } from '../../texts.ts'

  const { exchange }: { exchange: IxfExchangeFragment } = $props()

  const previewing = usePreviewIxfImport()
  const importing = useImportIxf()
  let files = $state<FileList>()
  let preview = $state.raw<IxfPreviewFragment>()
  const input = $derived({ exchangeId: exchange.id, file: files?.[0] })

  async function showPreview(): Promise<void> {
    const asked = input
    preview = undefined
    const answer = await previewing.run({ input: asked })
    if (asked.file === input.file) preview = answer?.previews?.[0]
  }

  async function runImport(): Promise<void> {
    if (importing.pending) return
    const made = (await importing.run({ input }))?.imports?.[0]
    if (made) await goto(hrefWith({ import: made.id }))
  }

  function forgetFile(): void {
    files = new DataTransfer().files
    preview = undefined
  }
</script>

<Card title={t.feed}>
  <Form mutation={previewing} fields={['file']} submitLabel={t.preview} onsubmit={showPreview}>
    <p>{t.aboutImport}</p>
    <Field
      label={t.file}
      hint={exchange.ixfUrl ? t.orFrom(exchange.ixfUrl) : t.orFromUrl}
      problem={previewing.problemAt('file')}
    >
      {#snippet children(control)}
        <input
          {...control}
          type="file"
          accept=".json,application/json"
          bind:files
          onchange={() => (preview = undefined)}
        />
      {/snippet}
    </Field>
    {#snippet actions()}
      <button type="button" aria-disabled={importing.pending} onclick={runImport}>
        {t.import}{importing.pending ? '…' : ''}
      </button>
      {#if input.file}<button type="button" class="link" onclick={forgetFile}>{t.forgetFile}</button>{/if}
    {/snippet}
  </Form>
  <Problems problems={importing.problems} />
</Card>
{#if preview}<Preview title={t.wouldDo} {preview} />{/if}

<style>
  input {
    max-width: 32rem;
  }
</style>
