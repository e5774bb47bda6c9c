<script lang="ts">
  import { untrack } from 'svelte'
  import { useCreateCsvProfile, useSampleTable, type CreateCsvProfileInput } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Dialog from '$lib/ui/Dialog.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import ProfileForm from './ProfileForm.svelte'
  import { t } from './texts.ts'

  const { file, onclose, onsaved }: { file: File; onclose: () => void; onsaved: () => void } = $props()

  const sampling = useSampleTable()
  const create = useCreateCsvProfile()
  const answer = untrack(() => sampling.run({ file }))

  async function save(input: CreateCsvProfileInput): Promise<void> {
    if (!(await create.run({ input }))) return
    onsaved()
    onclose()
  }
</script>

<Dialog title="{t.mapColumns}: {file.name}" wide {onclose}>
  {#await answer}
    <p class="quiet" role="status">{common.loading}</p>
  {:then payload}
    <Problems problems={sampling.problems} />
    {#if payload?.sample}<ProfileForm
        rows={payload.sample.rows}
        initial={payload.sample}
        mutation={create}
        onsubmit={save}
      />{/if}
  {/await}
</Dialog>
