<script lang="ts">
  import { useProcessPayments, type RunResultFragment } from '$lib/api/generated.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Form from '$lib/ui/Form.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import RunResult from './RunResult.svelte'
  import { t } from './texts.ts'

  const { onclose }: { onclose: () => void } = $props()

  const process = useProcessPayments()
  const options = $state({ from: '', to: '', includeDeferred: false, dryRun: false })
  let run = $state.raw<RunResultFragment | null>()

  async function submit(): Promise<void> {
    run = (await process.run({ input: { ...options, from: options.from || null, to: options.to || null } }))
      ?.run
  }
</script>

<Dialog title={t.process} {onclose}>
  <Form mutation={process} submitLabel={t.process} onsubmit={submit}>
    <div class="row">
      <TextField label={t.from} type="date" bind:value={options.from} />
      <TextField label={t.to} type="date" bind:value={options.to} />
    </div>
    <label class="check">
      <input type="checkbox" bind:checked={options.includeDeferred} />
      {t.includeDeferred}
    </label>
    <label class="check"><input type="checkbox" bind:checked={options.dryRun} /> {t.dryRun}</label>
    {#if run}<RunResult {run} />{/if}
  </Form>
</Dialog>
