<!-- @component It waits to be asked, since each preview fetches from the exchanges' servers. -->
<script lang="ts">
  import { usePreviewIxfImport, type IxfPreviewFragment } from '$lib/api/generated.ts'
  import Form from '$lib/ui/Form.svelte'
  import Preview from '../../Preview.svelte'
  import { t } from '../../texts.ts'

  const { id }: { id: string } = $props()

  const mutation = usePreviewIxfImport()
  let previews = $state.raw<IxfPreviewFragment[] | null>()

  async function onsubmit(): Promise<void> {
    previews = (await mutation.run({ input: { networkId: id } }))?.previews
  }
</script>

<Form {mutation} submitLabel={t.fetchFeeds} {onsubmit}><p class="quiet">{t.aboutPreview}</p></Form>
{#if previews}
  {#each previews as preview (preview.exchange.id)}
    <Preview title={preview.exchange.name} {preview} />
  {:else}
    <p role="status">{t.noFeeds}</p>
  {/each}
{/if}
