<script lang="ts">
  import { useSignedIn } from '$lib/session.ts'
  import { DroppedFile } from './dropped-file.svelte.ts'
  import DropZone from './DropZone.svelte'
  import FileCard from './FileCard.svelte'
  import History from './History.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
  let files = $state.raw<DroppedFile[]>([])
  let importing = $state(false)
  const ready = $derived(files.filter((file) => file.ready))

  async function add(chosen: File[]): Promise<void> {
    const added = chosen.map((file) => new DroppedFile(file))
    files = [...files.filter(({ result }) => !result), ...added]
    for (const file of added) await file.look()
  }

  async function importReady(): Promise<void> {
    importing = true
    for (const file of [...ready]) await file.import()
    importing = false
  }
</script>

{#if session().canImport}
  <DropZone onfiles={add} />
  {#each files as file (file)}
    <FileCard {file} onremove={() => (files = files.filter((other) => other !== file))} />
  {/each}
  <div class="row">
    {#if ready.length > 0}
      <button class="primary" disabled={importing} onclick={importReady}>
        {t.importFiles(ready.length)}
      </button>
    {/if}
    {#if files.some(({ result }) => result)}<a class="button" href="/payments">{t.seePayments}</a>{/if}
  </div>
{/if}
<History />
